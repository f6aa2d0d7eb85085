import { problem } from "../problem";
import { nanoOfDay, NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MILLI } from "../units";
import {
  CLOCK_HOUR,
  DAY_PERIOD,
  HALF_DAY,
  HALF_DAY_CLOCK_HOUR,
  HALF_DAY_HOUR,
  HOUR,
  MILLI_OF_DAY,
  MINUTE,
  NANO,
  NANO_OF_DAY,
  SECOND,
} from "./fields";
import type { DateLocale } from "./locale";
import type { Statement } from "./statement";

/** The nanoseconds since midnight that the fields spell, if they are enough. They may reach into other days. */
export function resolveTime(stated: Statement, locale: DateLocale): number | undefined {
  deriveHour(stated, locale);
  if (stated.has(NANO_OF_DAY)) return stated.take(NANO_OF_DAY);
  if (stated.has(MILLI_OF_DAY)) return stated.take(MILLI_OF_DAY) * NANOS_PER_MILLI;
  if (!stated.has(HOUR)) {
    const isHalfDayAlone = stated.mode !== "STRICT" && stated.has(HALF_DAY) && !stated.has(MINUTE);
    return isHalfDayAlone ? (stated.take(HALF_DAY) * 12 + 6) * NANOS_PER_HOUR : undefined;
  }
  if ((stated.has(SECOND) && !stated.has(MINUTE)) || (stated.has(NANO) && !stated.has(SECOND))) return undefined;
  const hour = stated.take(HOUR, 0, stated.mode === "SMART" ? 24 : 23);
  const time = nanoOfDay(hour, stated.take(MINUTE), stated.take(SECOND), stated.take(NANO));
  if (stated.mode === "SMART" && time > NANOS_PER_DAY) throw problem("No time of day is later than 24:00");
  return time;
}

function deriveHour(stated: Statement, locale: DateLocale): void {
  const lowest = stated.mode === "SMART" ? 0 : 1;
  if (stated.has(CLOCK_HOUR)) stated.derive(HOUR, zeroAt(24, stated.take(CLOCK_HOUR, lowest)));
  if (stated.has(HALF_DAY_CLOCK_HOUR)) {
    stated.derive(HALF_DAY_HOUR, zeroAt(12, stated.take(HALF_DAY_CLOCK_HOUR, lowest)));
  }
  if (stated.has(HALF_DAY, HALF_DAY_HOUR)) stated.derive(HOUR, stated.take(HALF_DAY) * 12 + stated.take(HALF_DAY_HOUR));
  if (!stated.has(DAY_PERIOD)) return;
  const period = stated.take(DAY_PERIOD);
  if (!stated.has(HALF_DAY_HOUR)) return;
  const names = locale.names.dayPeriods.long;
  const hour = stated.take(HALF_DAY_HOUR);
  const ifAfterNoon = (hour + 12) * 2 + Math.sign(stated.fields.get(MINUTE) ?? 0);
  stated.derive(HOUR, names[ifAfterNoon] === names[period] ? hour + 12 : hour);
}

function zeroAt(top: number, hour: number): number {
  return hour === top ? 0 : hour;
}
