import type { LocalDate } from "@js-joda/core";
import type { Moment } from "../moment";
import { NANOS_PER_DAY, NANOS_PER_MILLI } from "../units";
import type { DateLocale } from "./locale";
import { dayOfLocalWeek, weekBasedYear, weekOfMonth, weekOfYear, type WeekRule } from "./weeks";

/** A number that a date or a time has. */
export interface Field {
  readonly name: string;
  readonly part: "date" | "time";
  readonly min: number;
  readonly max: number;
  readonly of: (moment: Moment, locale: DateLocale) => number;
}

function dateField(name: string, min: number, max: number, of: (date: LocalDate) => number): Field {
  return { name, part: "date", min, max, of: ({ date }) => of(date as LocalDate) };
}

function weekField(name: string, min: number, max: number, of: (date: LocalDate, rule: WeekRule) => number): Field {
  return { name, part: "date", min, max, of: ({ date }, { weeks }) => of(date as LocalDate, weeks) };
}

function timeField(name: string, min: number, max: number, of: Field["of"]): Field {
  return { name, part: "time", min, max, of };
}

const LAST_YEAR = 999_999;
export const JULIAN_DAY_OF_EPOCH = 40_587;

export const ERA = dateField("era", 0, 1, (date) => (date.year() > 0 ? 1 : 0));
export const YEAR = dateField("year", -LAST_YEAR, LAST_YEAR, (date) => date.year());
export const YEAR_OF_ERA = dateField("year", 1, LAST_YEAR, (date) => Math.max(date.year(), 1 - date.year()));
export const QUARTER = dateField("quarter", 1, 4, (date) => Math.ceil(date.monthValue() / 3));
export const MONTH = dateField("month", 1, 12, (date) => date.monthValue());
export const DAY = dateField("day of the month", 1, 31, (date) => date.dayOfMonth());
export const DAY_OF_YEAR = dateField("day of the year", 1, 366, (date) => date.dayOfYear());
export const WEEKDAY = dateField("day of the week", 1, 7, (date) => date.dayOfWeek().value());
export const ALIGNED_WEEK = dateField("week of the month", 1, 5, (date) => Math.ceil(date.dayOfMonth() / 7));
export const JULIAN_DAY = dateField("Julian day", -3e8, 3e8, (date) => date.toEpochDay() + JULIAN_DAY_OF_EPOCH);

export const WEEK_BASED_YEAR = weekField("week-based year", -LAST_YEAR, LAST_YEAR, weekBasedYear);
export const WEEK_OF_YEAR = weekField("week of the year", 1, 53, weekOfYear);
export const WEEK_OF_MONTH = weekField("week of the month", 0, 6, weekOfMonth);
export const LOCAL_WEEKDAY = weekField("day of the week", 1, 7, dayOfLocalWeek);

export const HALF_DAY = timeField("half of the day", 0, 1, ({ hour }) => (hour < 12 ? 0 : 1));
export const HOUR = timeField("hour", 0, 23, ({ hour }) => hour);
export const CLOCK_HOUR = timeField("hour", 1, 24, ({ hour }) => hour || 24);
export const HALF_DAY_HOUR = timeField("hour of am or pm", 0, 11, ({ hour }) => hour % 12);
export const HALF_DAY_CLOCK_HOUR = timeField("hour of am or pm", 1, 12, ({ hour }) => hour % 12 || 12);
export const MINUTE = timeField("minute", 0, 59, ({ minute }) => minute);
export const SECOND = timeField("second", 0, 59, ({ second }) => second);
export const NANO = timeField("nanosecond", 0, 999_999_999, ({ nano }) => nano);
export const NANO_OF_DAY = timeField("nanosecond of the day", 0, NANOS_PER_DAY - 1, ({ time = 0 }) => time);
export const MILLI_OF_DAY = timeField("millisecond of the day", 0, 86_399_999, ({ time = 0 }) =>
  Math.floor(time / NANOS_PER_MILLI),
);

/** Where a time is in a locale's list of day periods: two entries an hour, for on the hour and for past it. */
export const DAY_PERIOD = timeField("period of the day", 0, 47, ({ hour, minute }) => hour * 2 + Math.sign(minute));
