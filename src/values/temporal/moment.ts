import { LocalDate } from "@js-joda/core";
import { Temporal, type TemporalKind } from "./temporal";
import {
  floorMod,
  fractionText,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
  twoDigits,
} from "./units";
import { offsetText, offsetZone, type TimeZone } from "./zone";

export type MomentKind = Exclude<TemporalKind, "TimeZone" | "Period">;

/** A date, a time of day or both, with or without a zone. The parts that it has decide its kind. */
export class Moment extends Temporal {
  constructor(
    readonly date: LocalDate | undefined,
    /** Nanoseconds since midnight. */
    readonly time?: number,
    /** Only beside a time, and without a date always a plain offset. */
    readonly zone?: TimeZone,
    /** Seconds ahead of UTC. A local value counts as UTC. */
    readonly offset = 0,
  ) {
    super();
  }

  static atInstant(epochSecond: number, nano: number, zone: TimeZone): Moment {
    const offset = zone.offsetAt(epochSecond);
    return Moment.atLocalSecond(epochSecond + offset, nano, zone, offset);
  }

  static atLocalSecond(localSecond: number, nano: number, zone?: TimeZone, offset = 0): Moment {
    const date = LocalDate.ofEpochDay(Math.floor(localSecond / SECONDS_PER_DAY));
    return new Moment(date, floorMod(localSecond, SECONDS_PER_DAY) * NANOS_PER_SECOND + nano, zone, offset);
  }

  get kind(): MomentKind {
    if (this.time === undefined) return "Date";
    if (this.date === undefined) return this.zone ? "Time" : "LocalTime";
    return this.zone ? "DateTime" : "LocalDateTime";
  }

  get hour(): number {
    return Math.floor((this.time ?? 0) / NANOS_PER_HOUR);
  }

  get minute(): number {
    return Math.floor((this.time ?? 0) / NANOS_PER_MINUTE) % 60;
  }

  get second(): number {
    return Math.floor((this.time ?? 0) / NANOS_PER_SECOND) % 60;
  }

  get nano(): number {
    return (this.time ?? 0) % NANOS_PER_SECOND;
  }

  /** Seconds since 1970 by the wall clock. A missing date is 1970's first, and a missing time is midnight. */
  get localSecond(): number {
    return (this.date?.toEpochDay() ?? 0) * SECONDS_PER_DAY + Math.floor((this.time ?? 0) / NANOS_PER_SECOND);
  }

  get epochSecond(): number {
    return this.localSecond - this.offset;
  }

  /** What the wall clock shows here, read in `zone`. `preferred` is the offset to take where the clocks go back. */
  inZone(zone: TimeZone, preferred?: number): Moment {
    if (this.date === undefined) {
      const offset = zone.currentOffset;
      return new Moment(undefined, this.time, offsetZone(offset), offset);
    }
    return Moment.atInstant(zone.instantOf(this.localSecond, preferred), this.nano, zone);
  }

  toString(): string {
    const date = this.date === undefined ? "" : dateText(this.date);
    if (this.time === undefined) return date;
    const time = `${twoDigits(this.hour)}:${twoDigits(this.minute)}:${twoDigits(this.second)}${fractionText(this.nano)}`;
    return `${date}${date && "T"}${time}${this.zone ? offsetText(this.offset) : ""}`;
  }

  equals(other: Temporal): boolean {
    return other.kind === this.kind && this.compareTo(other) === 0;
  }

  /** Orders two values with dates, or two without, whatever their kinds. Times alone differ if their offsets do. */
  compareTo(other: Temporal): number | undefined {
    if (!(other instanceof Moment) || (this.date === undefined) !== (other.date === undefined)) return undefined;
    const order = this.epochSecond - other.epochSecond || this.nano - other.nano;
    return order === 0 && this.date === undefined ? this.offset - other.offset : order;
  }
}

function dateText(date: LocalDate): string {
  const year = date.year();
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  const digits = String(Math.abs(year)).padStart(4, "0");
  return `${sign}${digits}-${twoDigits(date.monthValue())}-${twoDigits(date.dayOfMonth())}`;
}
