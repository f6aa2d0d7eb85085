import type { Moment } from "../moment";
import { problem } from "../problem";
import type { Element, Part } from "./element";
import { type Field, NANO } from "./fields";
import type { DateLocale } from "./locale";
import type { Reading } from "./reading";

/** Which signs a number has: none, a minus, or also a plus once it outgrows its least width. */
export type Signs = "none" | "minus" | "plusIfWide";

export const ANY_WIDTH = 19;

/** A field as a number. */
export class Digits implements Element {
  readonly needs: Part;
  /** The digits to leave for the fixed-width numbers that follow with nothing between, as in `yyyyMMdd`. */
  reserved = 0;

  constructor(
    private readonly field: Field,
    readonly least: number,
    private readonly most: number,
    private readonly signs: Signs = "none",
  ) {
    this.needs = field.part;
  }

  get isFixedWidth(): boolean {
    return this.least === this.most;
  }

  format(moment: Moment, locale: DateLocale): string {
    const value = this.toWritten(this.field.of(moment, locale));
    const digits = String(Math.abs(value));
    if (digits.length > this.most) throw problem(`The ${this.field.name} has more than ${this.most} digits`);
    const sign = value < 0 ? "-" : this.signs === "plusIfWide" && digits.length > this.least ? "+" : "";
    return sign + (digits.length < this.least ? digits.padStart(this.least, "0") : digits);
  }

  read(reading: Reading): boolean {
    const { text, position } = reading;
    const sign = text[position] === "-" || text[position] === "+" ? text[position] : "";
    const available = reading.countDigits(this.most + this.reserved, sign.length);
    if (available < this.least) return false;
    const width = Math.max(this.least, available - this.reserved);
    const value = Number(text.slice(position, position + sign.length + width));
    const needsPlus = this.signs === "plusIfWide" && width > this.least;
    const signFits = sign === "-" ? this.signs !== "none" && value !== 0 : (sign === "+") === needsPlus;
    return signFits && reading.accept(this.field, this.fromWritten(value), sign.length + width);
  }

  protected toWritten(value: number): number {
    return value;
  }

  protected fromWritten(value: number): number {
    return value;
  }
}

/** Reads as a year from 2000 to 2099. */
export class TwoDigitYear extends Digits {
  constructor(field: Field) {
    super(field, 2, 2);
  }

  protected override toWritten(year: number): number {
    return Math.abs(year) % 100;
  }

  protected override fromWritten(digits: number): number {
    return 2000 + digits;
  }
}

/** The leading digits of the fraction of a second. */
export class Fraction extends Digits {
  private readonly nanosPerStep: number;

  constructor(width: number) {
    super(NANO, width, width);
    this.nanosPerStep = 10 ** (9 - width);
  }

  protected override toWritten(nanos: number): number {
    return Math.floor(nanos / this.nanosPerStep);
  }

  protected override fromWritten(steps: number): number {
    return steps * this.nanosPerStep;
  }
}
