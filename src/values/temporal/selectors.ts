import type { LocalDate } from "@js-joda/core";
import type { Value } from "../value";
import { Moment } from "./moment";
import { DatePeriod, Duration } from "./period";
import type { Temporal } from "./temporal";
import { NANOS_PER_MILLI, quotient, SECONDS_PER_DAY, SECONDS_PER_HOUR } from "./units";
import { offsetZone } from "./zone";

type Selectors<From> = ReadonlyMap<string, (from: From) => Value>;

function selectors<From>(byName: Record<string, (from: From) => Value>): Selectors<From> {
  return new Map(Object.entries(byName));
}

const OF_DATES = selectors<LocalDate>({
  year: (date) => date.year(),
  quarter: (date) => Math.ceil(date.monthValue() / 3),
  month: (date) => date.monthValue(),
  day: (date) => date.dayOfMonth(),
  dayOfWeek: (date) => date.dayOfWeek().value(),
  dayOfYear: (date) => date.dayOfYear(),
});

const OF_TIMES = selectors<Moment>({
  hour: ({ hour }) => hour,
  minutes: ({ minute }) => minute,
  seconds: ({ second }) => second,
  milliseconds: ({ nano }) => Math.floor(nano / NANOS_PER_MILLI),
  nanoseconds: ({ nano }) => nano,
});

const OF_OFFSETS = selectors<number>({ offsetSeconds: (offset) => offset, timezone: offsetZone });

const OF_DATE_PERIODS = selectors<DatePeriod>({
  years: ({ years }) => years,
  months: ({ months }) => months,
  days: ({ days }) => days,
});

/** `seconds` is the whole length, and `secs` what is left beside the minutes. */
const OF_DURATIONS = selectors<Duration>({
  days: ({ seconds }) => quotient(seconds, SECONDS_PER_DAY),
  hours: ({ seconds }) => quotient(seconds % SECONDS_PER_DAY, SECONDS_PER_HOUR),
  minutes: ({ seconds }) => quotient(seconds % SECONDS_PER_HOUR, 60),
  secs: ({ seconds }) => (seconds % 60) + 0,
  seconds: ({ seconds }) => seconds,
  nanos: ({ nanos }) => nanos,
});

/** `value.name` */
export function field(value: Temporal, name: string): Value | undefined {
  if (value instanceof DatePeriod) return OF_DATE_PERIODS.get(name)?.(value);
  if (value instanceof Duration) return OF_DURATIONS.get(name)?.(value);
  if (!(value instanceof Moment)) return undefined;
  return (
    (value.date && OF_DATES.get(name)?.(value.date)) ??
    (value.time === undefined ? undefined : OF_TIMES.get(name)?.(value)) ??
    (value.zone && OF_OFFSETS.get(name)?.(value.offset))
  );
}
