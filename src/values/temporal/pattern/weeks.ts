import { LocalDate } from "@js-joda/core";
import { floorMod } from "../units";

/** How a locale counts weeks. */
export interface WeekRule {
  /** Monday is 1 and Sunday 7. */
  readonly firstDay: number;
  /** How many days of a year or month its first week must have. */
  readonly minimalDays: number;
}

export function dayOfLocalWeek(date: LocalDate, { firstDay }: WeekRule): number {
  return floorMod(date.dayOfWeek().value() - firstDay, 7) + 1;
}

/** The day on which week 1 begins, of the year or month that begins on `first`. */
export function startOfFirstWeek(first: LocalDate, rule: WeekRule): LocalDate {
  const daysBefore = dayOfLocalWeek(first, rule) - 1;
  return first.plusDays(7 - daysBefore >= rule.minimalDays ? -daysBefore : 7 - daysBefore);
}

function weekSince(first: LocalDate, date: LocalDate, rule: WeekRule): number {
  return Math.floor((date.toEpochDay() - startOfFirstWeek(first, rule).toEpochDay()) / 7) + 1;
}

export function weekOfMonth(date: LocalDate, rule: WeekRule): number {
  return weekSince(date.withDayOfMonth(1), date, rule);
}

export function weekBasedYear(date: LocalDate, rule: WeekRule): number {
  const year = date.year();
  const hasBegun = (candidate: number): boolean => weekSince(LocalDate.of(candidate, 1, 1), date, rule) >= 1;
  if (hasBegun(year + 1)) return year + 1;
  return hasBegun(year) ? year : year - 1;
}

export function weekOfYear(date: LocalDate, rule: WeekRule): number {
  return weekSince(LocalDate.of(weekBasedYear(date, rule), 1, 1), date, rule);
}
