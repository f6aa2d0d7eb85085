import { problem } from "./problem";
import { Temporal } from "./temporal";
import { floorMod, fractionText, NANOS_PER_SECOND, SECONDS_PER_HOUR } from "./units";

/** The language has one kind for spans of the calendar and spans of the clock. Neither has an order. */
export abstract class Period extends Temporal {
  get kind(): "Period" {
    return "Period";
  }

  abstract negated(): Period;

  equals(other: Temporal): boolean {
    return other instanceof Period && this.toString() === other.toString();
  }

  compareTo(): undefined {
    return undefined;
  }
}

const LARGEST_PART = 2 ** 31;

/** Years, months and days, which are never converted into each other. */
export class DatePeriod extends Period {
  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    super();
    if (Math.max(Math.abs(years), Math.abs(months), Math.abs(days)) >= LARGEST_PART) {
      throw problem("The period is too long");
    }
  }

  get totalMonths(): number {
    return this.years * 12 + this.months;
  }

  negated(): DatePeriod {
    return new DatePeriod(0 - this.years, 0 - this.months, 0 - this.days);
  }

  toString(): string {
    return `P${part(this.years, "Y") + part(this.months, "M") + part(this.days, "D") || "0D"}`;
  }
}

/** An exact length of time. */
export class Duration extends Period {
  /** Rounded down, so that `nanos` is never negative. */
  readonly seconds: number;
  readonly nanos: number;

  constructor(seconds: number, nanos: number) {
    super();
    this.seconds = seconds + Math.floor(nanos / NANOS_PER_SECOND) + 0;
    this.nanos = floorMod(nanos, NANOS_PER_SECOND);
    if (!Number.isSafeInteger(this.seconds)) throw problem("The period is too long");
  }

  get totalNanos(): bigint {
    return BigInt(this.seconds) * BigInt(NANOS_PER_SECOND) + BigInt(this.nanos);
  }

  negated(): Duration {
    return new Duration(-this.seconds, -this.nanos);
  }

  toString(): string {
    const sign = this.seconds < 0 ? -1 : 1;
    const { seconds, nanos } = sign < 0 ? this.negated() : this;
    const larger =
      part(sign * Math.floor(seconds / SECONDS_PER_HOUR), "H") + part(sign * (Math.floor(seconds / 60) % 60), "M");
    if (larger && seconds % 60 === 0 && nanos === 0) return `PT${larger}`;
    return `PT${larger}${sign < 0 ? "-" : ""}${seconds % 60}${fractionText(nanos)}S`;
  }
}

function part(amount: number, unit: string): string {
  return amount === 0 ? "" : `${amount}${unit}`;
}
