import { ZERO } from "../../number/decimal";
import type { TimeZone } from "../zone";
import type { Field } from "./fields";
import type { DateLocale } from "./locale";

/** A text being read by a pattern, and what it has said so far. */
export class Reading {
  position = 0;
  fields = new Map<Field, number>();
  offset: number | undefined;
  zone: TimeZone | undefined;
  /** Set when the zone's name tells summer time from winter time. */
  isDaylightTime: boolean | undefined;

  constructor(
    public text: string,
    readonly locale: DateLocale,
  ) {}

  /** Records a field that took `length` characters. Refuses a second, different value. */
  accept(field: Field, value: number, length: number): boolean {
    if ((this.fields.get(field) ?? value) !== value) return false;
    this.fields.set(field, value);
    this.position += length;
    return true;
  }

  /** Whether `expected` comes next, in any case. */
  sees(expected: string): boolean {
    const { text, position } = this;
    if (text.startsWith(expected, position)) return true;
    const next = text.slice(position, position + expected.length);
    return next.toLowerCase() === expected.toLowerCase() || next.toUpperCase() === expected.toUpperCase();
  }

  /** The index of the longest of `choices` that comes next, or of the last of equally long ones; -1 if none does. */
  longestOf(choices: readonly string[]): number {
    let best = -1;
    choices.forEach((choice, index) => {
      if ((best < 0 || choice.length >= choices[best].length) && this.sees(choice)) best = index;
    });
    return best;
  }

  /** `sticky` must have the `y` flag. The position stays. */
  peek(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.position;
    return sticky.exec(this.text);
  }

  /** How many digits come next, counting no further than `most`. */
  countDigits(most: number, skipped = 0): number {
    let count = 0;
    for (; count < most; count++) {
      const code = this.text.charCodeAt(this.position + skipped + count);
      if (!(code >= ZERO && code <= ZERO + 9)) break;
    }
    return count;
  }

  /** Forgets whatever `read` found if it fails. */
  attempt(read: () => boolean): void {
    const { position, offset, zone, isDaylightTime } = this;
    const fields = new Map(this.fields);
    if (!read()) Object.assign(this, { position, offset, zone, isDaylightTime, fields });
  }
}
