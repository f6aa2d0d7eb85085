import { problem } from "../problem";
import { DAY, type Field, HALF_DAY_CLOCK_HOUR, HOUR, MINUTE, MONTH, SECOND } from "./fields";

/** SMART rounds a 30th of February down, STRICT refuses it, and LENIENT carries it over into March. */
export type Mode = "SMART" | "STRICT" | "LENIENT";

/** How the reference engine names the usual fields and their ranges, in the message that `try` gives. */
const REPORTED_RANGES: ReadonlyMap<Field, string> = new Map([
  [MONTH, "MonthOfYear (valid values 1 - 12)"],
  [DAY, "DayOfMonth (valid values 1 - 28/31)"],
  [HOUR, "HourOfDay (valid values 0 - 23)"],
  [HALF_DAY_CLOCK_HOUR, "ClockHourOfAmPm (valid values 1 - 12)"],
  [MINUTE, "MinuteOfHour (valid values 0 - 59)"],
  [SECOND, "SecondOfMinute (valid values 0 - 59)"],
]);

/** The fields that a text stated. Resolving takes out those that it uses, and the rest must agree with the result. */
export class Statement {
  constructor(
    readonly fields: Map<Field, number>,
    readonly mode: Mode,
  ) {}

  has(...fields: Field[]): boolean {
    return fields.every((field) => this.fields.has(field));
  }

  /** Removes a field and gives its value, which must be in range unless the mode is lenient. A missing one is 0. */
  take(field: Field, min = field.min, max = field.max): number {
    const value = this.fields.get(field);
    if (value === undefined) return 0;
    this.fields.delete(field);
    if (this.mode !== "LENIENT" && (value < min || value > max)) {
      const range = REPORTED_RANGES.get(field);
      throw problem(
        `The ${field.name} is ${value}, and must be from ${field.min} to ${field.max}`,
        range && `Invalid value for ${range}: ${value}`,
      );
    }
    return value;
  }

  /** Records a field that follows from others. */
  derive(field: Field, value: number): void {
    this.expect(field, value);
    this.fields.set(field, value);
  }

  expect(field: Field, value: number): void {
    const stated = this.fields.get(field) ?? value;
    if (stated !== value) throw problem(`The ${field.name} is given as ${stated}, but the rest makes it ${value}`);
  }
}
