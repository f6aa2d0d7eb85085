import { type LocalDate, Period as CalendarPeriod } from "@js-joda/core";
import { Moment } from "./moment";
import { DatePeriod } from "./period";
import { checkingArguments } from "./problem";
import type { Temporal } from "./temporal";
import { NANOS_PER_HOUR, SECONDS_PER_DAY } from "./units";
import { offsetZone } from "./zone";

const FIRST_DAYS = {
  day: (date: LocalDate) => date,
  week: (date: LocalDate) => date.minusDays(date.dayOfWeek().value() % 7),
  month: (date: LocalDate) => date.withDayOfMonth(1),
  year: (date: LocalDate) => date.withDayOfYear(1),
};

export type CalendarUnit = "hour" | keyof typeof FIRST_DAYS;

/** Weeks start on Sunday. A value in a region comes back with a plain offset: the one the region has on that day. */
export function startOf(moment: Moment, unit: CalendarUnit): Moment {
  const { date, time, zone, offset } = moment;
  const offsetOnly = zone && offsetZone(offset);
  if (unit === "hour") return new Moment(date, moment.hour * NANOS_PER_HOUR, offsetOnly, offset);
  const firstDay = date && checkingArguments(() => FIRST_DAYS[unit](date));
  const start = new Moment(firstDay, time === undefined ? undefined : 0);
  return zone ? start.inZone(offsetZone(start.inZone(zone).offset)) : start;
}

/** Of two Dates. */
export function daysBetween(from: Moment, to: Moment): number {
  return (to.localSecond - from.localSecond) / SECONDS_PER_DAY;
}

/** Of two Dates. */
export function periodBetween(from: Moment, to: Moment): Temporal {
  const period = CalendarPeriod.between(from.date as LocalDate, to.date as LocalDate);
  return new DatePeriod(period.years(), period.months(), period.days());
}

/** The Date so many days after that of `moment`. */
export function daysAfter({ date }: Moment, days: number): Moment {
  return new Moment(date?.plusDays(days));
}
