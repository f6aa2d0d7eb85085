import { fromBigInt, type Num } from "../number";
import { atEpochMillis, toEpochMillis } from "./create";
import { Moment } from "./moment";
import { DatePeriod, Duration } from "./period";
import { problem } from "./problem";
import type { Temporal } from "./temporal";
import { NANOS_PER_MILLI, quotient, SECONDS_PER_DAY, SECONDS_PER_HOUR } from "./units";
import { UTC } from "./zone";

const FROM_EPOCH = {
  seconds: (count: number) => Moment.atInstant(count, 0, UTC),
  milliseconds: (count: number) => atEpochMillis(count, UTC),
};

const SINCE_EPOCH = { seconds: ({ epochSecond }: Moment) => epochSecond, milliseconds: toEpochMillis };

const OF_DATE_PERIOD = {
  months: ({ totalMonths }: DatePeriod) => totalMonths,
  years: ({ totalMonths }: DatePeriod) => quotient(totalMonths, 12),
};

const OF_DURATION = {
  nanos: ({ totalNanos }: Duration) => fromBigInt(totalNanos),
  milliseconds: ({ totalNanos }: Duration) => fromBigInt(totalNanos / BigInt(NANOS_PER_MILLI)),
  seconds: ({ seconds }: Duration) => seconds,
  minutes: ({ seconds }: Duration) => quotient(seconds, 60),
  hours: ({ seconds }: Duration) => quotient(seconds, SECONDS_PER_HOUR),
  days: ({ seconds }: Duration) => quotient(seconds, SECONDS_PER_DAY),
};

function inUnit<Converter>(converters: Readonly<Record<string, Converter>>, unit: string): Converter {
  if (Object.hasOwn(converters, unit)) return converters[unit];
  throw problem(`The unit is "${unit}", and must be one of ${Object.keys(converters).join(", ")}`);
}

/** `count as DateTime {unit}` */
export function fromEpoch(count: number, unit = "seconds"): Moment {
  return inUnit(FROM_EPOCH, unit.toLowerCase())(count);
}

/** `value as Number {unit}` */
export function toNumber(value: Temporal, unit: string | undefined): Num | undefined {
  if (value instanceof DatePeriod) return inUnit(OF_DATE_PERIOD, unit ?? "months")(value);
  if (value instanceof Duration) return inUnit(OF_DURATION, unit ?? "seconds")(value);
  if (!(value instanceof Moment) || value.kind !== "DateTime") return undefined;
  return inUnit(SINCE_EPOCH, unit?.toLowerCase() ?? "seconds")(value);
}
