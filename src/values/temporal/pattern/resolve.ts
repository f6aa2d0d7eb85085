import type { Kind } from "../../value";
import { Moment } from "../moment";
import { problem } from "../problem";
import { floorMod, NANOS_PER_DAY, SECONDS_PER_DAY } from "../units";
import { FixedZone, offsetZone } from "../zone";
import { hasPart } from "./element";
import { YEAR_OF_ERA } from "./fields";
import type { Reading } from "./reading";
import { resolveDate } from "./resolve-date";
import { resolveTime } from "./resolve-time";
import { type Mode, Statement } from "./statement";

/** Makes a value of the `target` kind out of what was read. */
export function resolve(reading: Reading, mode: Mode, target: Kind): Moment {
  const stated = new Statement(reading.fields, mode);
  const local = resolveLocal(stated, reading);
  const isTimeAlone = target === "Time" || target === "LocalTime";
  if (!isTimeAlone && local.date === undefined) {
    const lacksEra = mode === "STRICT" && stated.has(YEAR_OF_ERA);
    throw problem(lacksEra ? "In STRICT mode y needs an era; write the year as u" : "The format gives no whole date");
  }
  if (target === "Date") return new Moment(local.date);
  if (local.time === undefined) throw problem("The format gives no whole time of day");
  if (target === "LocalDateTime") return local;
  if (target === "LocalTime") return new Moment(undefined, local.time);
  return target === "Time" ? withOffset(local, reading) : withZone(local, reading);
}

function resolveLocal(stated: Statement, { locale }: Reading): Moment {
  const date = resolveDate(stated, locale.weeks);
  const nanos = resolveTime(stated, locale);
  const local = new Moment(date, nanos === undefined ? undefined : floorMod(nanos, NANOS_PER_DAY));
  for (const field of stated.fields.keys()) {
    if (hasPart(local, field.part)) stated.expect(field, field.of(local, locale));
  }
  const extraDays = Math.floor((nanos ?? 0) / NANOS_PER_DAY);
  return extraDays === 0 ? local : new Moment(date?.plusDays(extraDays), local.time);
}

function withOffset({ time }: Moment, { offset, zone }: Reading): Moment {
  const found = offset ?? (zone instanceof FixedZone && zone.name === undefined ? zone.offset : undefined);
  if (found === undefined) throw problem("The format gives no offset; a time without one is a LocalTime");
  return new Moment(undefined, time, offsetZone(found), found);
}

function withZone(local: Moment, { offset, zone, isDaylightTime }: Reading): Moment {
  if (offset !== undefined) return Moment.atInstant(local.localSecond - offset, local.nano, zone ?? offsetZone(offset));
  if (!zone) throw problem("The format gives no zone or offset; a date and time without one is a LocalDateTime");
  // In the hour that comes twice, the name of standard time means the second.
  return local.inZone(zone, isDaylightTime === false ? zone.offsetAt(local.localSecond + SECONDS_PER_DAY) : undefined);
}
