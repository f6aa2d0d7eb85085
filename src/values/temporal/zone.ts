import { Temporal } from "./temporal";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR, twoDigits } from "./units";

const LARGEST_OFFSET = 18 * SECONDS_PER_HOUR;

/** An offset or a region. Offsets are seconds ahead of UTC. */
export abstract class TimeZone extends Temporal {
  get kind(): "TimeZone" {
    return "TimeZone";
  }

  abstract get id(): string;

  abstract offsetAt(epochSecond: number): number;

  /**
   * The instant at which the zone's clocks show `localSecond`. Where they show it twice, it is the one at the `preferred`
   * offset or else the first; where they skip it, it is as much later as they skip.
   */
  instantOf(localSecond: number, preferred?: number): number {
    const before = this.offsetAt(localSecond - SECONDS_PER_DAY);
    const after = this.offsetAt(localSecond + SECONDS_PER_DAY);
    if (before === after) return localSecond - before;
    const fits = (offset: number): boolean => this.offsetAt(localSecond - offset) === offset;
    return localSecond - ((preferred === after || !fits(before)) && fits(after) ? after : before);
  }

  /** What a time without a date takes from the zone. */
  get currentOffset(): number {
    return this.offsetAt(Math.floor(Date.now() / 1000));
  }

  toString(): string {
    return this.id;
  }

  equals(other: Temporal): boolean {
    return other instanceof TimeZone && this.id === other.id;
  }

  /** From east to west. */
  compareTo(other: Temporal): number | undefined {
    return other instanceof TimeZone ? other.currentOffset - this.currentOffset : undefined;
  }
}

export class FixedZone extends TimeZone {
  constructor(
    readonly offset: number,
    /** Present when the zone goes by more than its offset: `UTC`, `GMT+01:00`. */
    readonly name?: string,
  ) {
    super();
  }

  get id(): string {
    return this.name ?? offsetText(this.offset);
  }

  offsetAt(): number {
    return this.offset;
  }
}

export const UTC = new FixedZone(0);

export function offsetZone(offset: number): FixedZone {
  return offset === 0 ? UTC : new FixedZone(offset);
}

/** The sign, and two digits each for the hours, minutes and seconds. */
export function offsetParts(offset: number): [sign: string, hours: string, minutes: string, seconds: string] {
  const size = Math.abs(offset);
  const [hours, minutes] = [Math.floor(size / SECONDS_PER_HOUR), Math.floor(size / 60) % 60];
  return [offset < 0 ? "-" : "+", twoDigits(hours), twoDigits(minutes), twoDigits(size % 60)];
}

export function offsetText(offset: number): string {
  if (offset === 0) return "Z";
  const [sign, hours, minutes, seconds] = offsetParts(offset);
  return `${sign}${hours}:${minutes}${seconds === "00" ? "" : `:${seconds}`}`;
}

/** The offset that matched digits spell, unless it is out of range. */
export function offsetOfParts(sign: string, hours: string, minutes = "0", seconds = "0"): number | undefined {
  const size = Number(hours) * SECONDS_PER_HOUR + Number(minutes) * 60 + Number(seconds);
  if (size > LARGEST_OFFSET || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  return sign === "-" ? 0 - size : size;
}
