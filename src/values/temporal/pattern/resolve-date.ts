import { LocalDate, YearMonth } from "@js-joda/core";
import { problem } from "../problem";
import { floorMod } from "../units";
import {
  ALIGNED_WEEK,
  DAY,
  DAY_OF_YEAR,
  ERA,
  JULIAN_DAY,
  JULIAN_DAY_OF_EPOCH,
  LOCAL_WEEKDAY,
  MONTH,
  WEEK_BASED_YEAR,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  WEEKDAY,
  YEAR,
  YEAR_OF_ERA,
} from "./fields";
import type { Statement } from "./statement";
import { startOfFirstWeek, weekOfYear, type WeekRule } from "./weeks";

/** The date that the fields spell, if they are enough for one. */
export function resolveDate(stated: Statement, weeks: WeekRule): LocalDate | undefined {
  deriveYear(stated);
  if (stated.has(LOCAL_WEEKDAY)) {
    stated.derive(WEEKDAY, floorMod(stated.take(LOCAL_WEEKDAY) + weeks.firstDay - 2, 7) + 1);
  }
  if (stated.has(YEAR, MONTH, DAY)) return byDayOfMonth(stated);
  if (stated.has(YEAR, DAY_OF_YEAR)) {
    const [year, day] = [stated.take(YEAR), stated.take(DAY_OF_YEAR)];
    return stated.mode === "LENIENT" ? LocalDate.of(year, 1, 1).plusDays(day - 1) : LocalDate.ofYearDay(year, day);
  }
  if (stated.has(JULIAN_DAY)) return LocalDate.ofEpochDay(stated.take(JULIAN_DAY) - JULIAN_DAY_OF_EPOCH);
  if (stated.has(WEEK_BASED_YEAR, WEEK_OF_YEAR, WEEKDAY)) return byWeekOfYear(stated, weeks);
  if (stated.has(YEAR, MONTH, WEEKDAY) && (stated.has(WEEK_OF_MONTH) || stated.has(ALIGNED_WEEK))) {
    return byWeekOfMonth(stated, weeks);
  }
  return undefined;
}

function deriveYear(stated: Statement): void {
  if (!stated.has(YEAR_OF_ERA)) return;
  if (stated.mode === "STRICT" && !stated.has(ERA) && !stated.has(YEAR)) return;
  const isOurEra = stated.has(ERA) ? stated.take(ERA) === 1 : (stated.fields.get(YEAR) ?? 1) > 0;
  const year = stated.take(YEAR_OF_ERA);
  stated.derive(YEAR, isOurEra ? year : 1 - year);
}

function firstOfMonth(stated: Statement): LocalDate {
  return LocalDate.of(stated.take(YEAR), 1, 1).plusMonths(stated.take(MONTH) - 1);
}

function byDayOfMonth(stated: Statement): LocalDate {
  if (stated.mode === "LENIENT") return firstOfMonth(stated).plusDays(stated.take(DAY) - 1);
  const [year, month, day] = [stated.take(YEAR), stated.take(MONTH), stated.take(DAY)];
  const roundsDown = stated.mode === "SMART" && day > 28;
  return LocalDate.of(year, month, roundsDown ? Math.min(day, YearMonth.of(year, month).lengthOfMonth()) : day);
}

/** The stated day of the week, in the `week`th stretch of seven days from `start`. */
function weekdayIn(stated: Statement, start: LocalDate, week: number): LocalDate {
  return start.plusDays((week - 1) * 7 + floorMod(stated.take(WEEKDAY) - start.dayOfWeek().value(), 7));
}

function byWeekOfYear(stated: Statement, weeks: WeekRule): LocalDate {
  const first = LocalDate.of(stated.take(WEEK_BASED_YEAR), 1, 1);
  const lastWeek = weekOfYear(startOfFirstWeek(first.plusYears(1), weeks).minusDays(1), weeks);
  const week = stated.take(WEEK_OF_YEAR);
  return weekdayIn(stated, startOfFirstWeek(first, weeks), stated.mode === "LENIENT" ? week : Math.min(week, lastWeek));
}

function byWeekOfMonth(stated: Statement, weeks: WeekRule): LocalDate {
  const first = firstOfMonth(stated);
  const date = stated.has(ALIGNED_WEEK)
    ? weekdayIn(stated, first, stated.take(ALIGNED_WEEK))
    : weekdayIn(stated, startOfFirstWeek(first, weeks), stated.take(WEEK_OF_MONTH));
  if (stated.mode === "STRICT" && date.monthValue() !== first.monthValue()) {
    throw problem("The day is in another month");
  }
  return date;
}
