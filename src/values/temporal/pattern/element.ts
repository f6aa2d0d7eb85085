import type { Moment } from "../moment";
import { problem } from "../problem";
import type { DateLocale } from "./locale";
import type { Reading } from "./reading";

/** The part of a value that an element prints. */
export type Part = "date" | "time" | "offset" | "zone";

/** A piece of a pattern, which both writes and reads. */
export interface Element {
  readonly needs?: Part;
  format(moment: Moment, locale: DateLocale): string;
  /** Moves the reading past this element, or answers false. */
  read(reading: Reading): boolean;
}

export function hasPart({ date, time, zone }: Moment, part: Part): boolean {
  if (part === "date") return date !== undefined;
  if (part === "time") return time !== undefined;
  return zone !== undefined && (part === "offset" || date !== undefined);
}

export class Literal implements Element {
  constructor(private readonly text: string) {}

  format(): string {
    return this.text;
  }

  read(reading: Reading): boolean {
    if (!reading.sees(this.text)) return false;
    reading.position += this.text.length;
    return true;
  }
}

/** A whole pattern, or an optional section of one. */
export class Sequence implements Element {
  private readonly parts: readonly Part[];

  constructor(
    private readonly elements: readonly Element[],
    private readonly optional: boolean,
  ) {
    this.parts = [...new Set(elements.flatMap(({ needs }) => needs ?? []))];
  }

  format(moment: Moment, locale: DateLocale): string {
    for (const part of this.parts) {
      if (hasPart(moment, part)) continue;
      if (this.optional) return "";
      throw problem(`The format asks for the ${part}, and a ${moment.kind} has none`);
    }
    let text = "";
    for (const element of this.elements) text += element.format(moment, locale);
    return text;
  }

  read(reading: Reading): boolean {
    if (!this.optional) return this.readAll(reading);
    reading.attempt(() => this.readAll(reading));
    return true;
  }

  private readAll(reading: Reading): boolean {
    return this.elements.every((element) => element.read(reading));
  }
}

/** An element with spaces before it, up to a width. */
export class Padded implements Element {
  readonly needs: Part | undefined;

  constructor(
    private readonly element: Element,
    private readonly width: number,
  ) {
    this.needs = element.needs;
  }

  format(moment: Moment, locale: DateLocale): string {
    const text = this.element.format(moment, locale);
    if (text.length > this.width) throw problem(`"${text}" is wider than its padding of ${this.width}`);
    return text.padStart(this.width);
  }

  read(reading: Reading): boolean {
    const { text } = reading;
    const end = reading.position + this.width;
    reading.text = text.slice(0, end);
    while (reading.sees(" ")) reading.position++;
    const fits = this.element.read(reading) && reading.position === end;
    reading.text = text;
    return fits;
  }
}
