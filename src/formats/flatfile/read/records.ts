import { describeValue, encodeText, spend, type StoredObject, type WeftError } from "../../../values";
import type { InputDocument } from "../../document";
import { isAscii } from "../code-page";
import type { Dialect } from "../fields/codec";
import { holdsTag } from "../fields/tag";
import type { ReaderProperties } from "../properties";
import type { Layout, Segment } from "../schema/model";
import { FieldFault, RecordParser } from "./record";
import { openSource } from "./source";
import { Window } from "./window";

/** What may follow the last record: line breaks, and the end-of-file mark of DOS. */
const TAIL = "\x1a";
const LONGEST_TERMINATOR = 2;
const MOST_BYTES_A_CHARACTER = 4;
const BYTES_ADVICE = '. If the schema counts bytes rather than characters, set lengthUnit="bytes"';

/** Finds where each record ends, as `recordParsing` says, and which segments it could be. */
export class Records {
  /** There is a record to `take`. */
  hasNext = false;
  private number = 1;
  /** The next record: its line or, where lines do not decide, as much as the longest segment could take. */
  private raw = "";
  private candidates: readonly Segment[] = [];
  private readonly warned = new Set<string>();
  private readonly window: Window;
  private readonly dialect: Dialect;
  private readonly parser: RecordParser;
  private readonly longest: number;
  private readonly inLines: boolean;
  private readonly lineBreak: RegExp;
  private readonly content: RegExp;
  private readonly notTail: RegExp;

  constructor(
    private readonly document: InputDocument,
    private readonly layout: Layout,
    private readonly properties: ReaderProperties,
  ) {
    const source = openSource(document, layout, properties);
    this.window = new Window(source.next);
    this.dialect = source.dialect;
    this.parser = new RecordParser(source, layout, properties);
    this.longest = Math.max(...layout.segments.map((segment) => segment.length));
    this.inLines = !layout.hasBinary && ["strict", "lenient"].includes(properties.recordParsing);
    const breaks = source.dialect.page.isEbcdic ? "\r\n\x85" : "\r\n";
    this.lineBreak = new RegExp(`[${breaks}]`, "g");
    this.content = new RegExp(`[^${breaks}]`, "g");
    this.notTail = new RegExp(`[^${breaks}${TAIL}]`, "g");
  }

  /** Does all the reading that the next record needs. If the source throws, it can be called again. */
  advance(): void {
    spend();
    const { window, longest } = this;
    const { recordParsing } = this.properties;
    if (this.inLines) {
      const blank = window.find(this.content, 0);
      window.position += blank;
      const limit = recordParsing === "strict" ? longest * MOST_BYTES_A_CHARACTER : Infinity;
      this.raw = window.peek(0, window.find(this.lineBreak, 0, limit));
      this.hasNext = this.raw !== "" && this.raw !== TAIL;
      if (this.raw === TAIL) this.hasNext = window.find(this.notTail, 0) < window.available;
    } else {
      window.fill(recordParsing === "singleRecord" ? Infinity : longest + LONGEST_TERMINATOR);
      if (recordParsing === "lenient") window.fill(window.find(this.lineBreak, longest) + LONGEST_TERMINATOR);
      this.raw = window.peek(0, longest);
      const couldBeBinary = this.layout.hasBinary && this.raw.length === longest;
      this.hasNext = couldBeBinary || window.find(this.notTail, 0) < window.available;
    }
    this.candidates = this.hasNext ? this.identify() : [];
  }

  couldBe(segment: Segment): boolean {
    return this.candidates.includes(segment);
  }

  take(segment: Segment): StoredObject {
    const { window } = this;
    const isFixed = !segment.varies || !this.properties.truncateDependingOn;
    const raw = this.inLines ? this.raw : this.cut(segment, isFixed);
    // Where the length is known, it is checked first: a wrong one is the cause of any fault in a field.
    let span = isFixed ? this.measure(segment, raw, segment.length) : 0;
    const record = this.parse(segment, raw);
    if (!isFixed) span = this.measure(segment, raw, this.parser.offset);
    window.position += span;
    this.number++;
    return record;
  }

  /** The error for a record that the structure has no place for. */
  unexpected(): WeftError {
    const ids = (segments: readonly Segment[]): string => [...new Set(segments.map(({ id }) => id))].join(", ");
    if (this.candidates.length > 0) {
      return this.error(`The schema has no place here for a record of ${ids(this.candidates)}`);
    }
    const start = describeValue(this.raw);
    return this.error(`${start} does not have the tag of ${ids(this.layout.segments)}${this.terminatorAdvice()}`);
  }

  missing(name: string): void {
    if (this.hasNext && this.candidates.length === 0) throw this.unexpected();
    const message = `${name} is missing ${this.hasNext ? `before record ${this.number}` : "at the end"}`;
    if (this.properties.enforceRequires) throw this.document.error(`The mandatory ${message}`);
    this.warnOnce(name, `The mandatory ${message}`);
  }

  /** Of the segments whose tags all match, those with the most. */
  private identify(): readonly Segment[] {
    const matching = this.layout.segments.filter(({ tags }) =>
      tags.every(({ offset, element }) =>
        holdsTag(this.raw.slice(offset, offset + element.length), element, this.dialect),
      ),
    );
    if (matching.length < 2) return matching;
    const most = Math.max(...matching.map(({ tags }) => tags.length));
    return matching.filter(({ tags }) => tags.length === most);
  }

  /** The record's own characters, where a line break may end it early although lines do not decide. */
  private cut(segment: Segment, isFixed: boolean): string {
    const { recordParsing, allowLenientWithBinaryNotEndElement } = this.properties;
    const mayStopShort = segment.binaryEnd === 0 || (allowLenientWithBinaryNotEndElement && isFixed);
    if (recordParsing === "lenient" && mayStopShort) {
      return this.window.peek(0, this.window.find(this.lineBreak, segment.binaryEnd));
    }
    if (recordParsing !== "singleRecord" || this.window.available >= segment.length) return this.raw;
    return this.raw.slice(0, segment.binaryEnd) + this.raw.slice(segment.binaryEnd).replace(/\r?\n$/, "");
  }

  /** Checks a record that should take `length` positions, and gives how many to pass over, its terminator included. */
  private measure(segment: Segment, raw: string, length: number): number {
    switch (this.properties.recordParsing) {
      case "strict":
        if (this.inLines ? raw.length !== length : raw.length < length) throw this.wrongLength(segment, raw, length);
        return this.inLines ? length : length + this.terminatorAt(segment, length);
      case "lenient":
        return this.measureLeniently(segment, raw, length);
      case "noTerminator":
        if (segment.binaryEnd === 0 && this.terminatorAdvice() !== "") {
          throw this.error(`The record starts with a line break${this.terminatorAdvice()}`, segment);
        }
        if (raw.length < length) throw this.wrongLength(segment, raw, length);
        return length;
      case "singleRecord":
        return this.measureWhole(segment, raw, length);
    }
  }

  private measureLeniently(segment: Segment, raw: string, length: number): number {
    const { window } = this;
    if (raw.length < Math.min(length, segment.binaryEnd)) throw this.wrongLength(segment, raw, length);
    const end = this.inLines ? raw.length : window.find(this.lineBreak, Math.min(length, raw.length));
    if (end > length && window.peek(length, end).trim() !== "") {
      this.warnOnce("long", `Record ${this.number} goes on past the ${length} positions of ${segment.id}, unread`);
    } else if (end < length && this.fitsInBytes(raw, length)) {
      this.warnOnce("bytes", `Record ${this.number} has its full length in bytes${BYTES_ADVICE}`);
    }
    return this.inLines ? end : end + this.terminatorAt(segment, end);
  }

  private measureWhole(segment: Segment, raw: string, length: number): number {
    const { window } = this;
    if (raw.length < Math.min(length, segment.binaryEnd)) throw this.wrongLength(segment, raw, length);
    if (raw.length < length) this.document.warn(`The record has ${raw.length} of its ${length} positions`);
    const rest = window.peek(length, window.available).replaceAll(" ", "");
    if (rest.search(this.notTail) < 0) return window.available;
    throw this.error(
      `The input goes on past the record's ${length} positions. Choose another \`recordParsing\``,
      segment,
    );
  }

  private terminatorAt(segment: Segment, offset: number): number {
    const following = this.window.peek(offset, offset + LONGEST_TERMINATOR);
    if (following === "" || following === TAIL) return following.length;
    if (following.search(this.lineBreak) === 0) return /^\r[\n\x85]/.test(following) ? 2 : 1;
    const advice = `If nothing parts the records, set recordParsing="noTerminator"${this.tableAdvice(segment)}`;
    throw this.error(`No line break follows the record's ${offset} positions. ${advice}`, segment);
  }

  private parse(segment: Segment, raw: string): StoredObject {
    try {
      return this.parser.parse(segment, raw);
    } catch (error) {
      if (!(error instanceof FieldFault)) throw error;
      const advice = this.terminatorAdvice() || this.tableAdvice(segment);
      throw this.error(error.reason + advice, segment, `, field ${error.path} at position ${error.offset + 1}`);
    }
  }

  private wrongLength(segment: Segment, raw: string, length: number): WeftError {
    const found = raw.length > this.longest * MOST_BYTES_A_CHARACTER ? "far more" : raw.length;
    return this.error(
      `Expected ${length} positions but found ${found}${this.lengthAdvice(segment, raw, length)}`,
      segment,
    );
  }

  private lengthAdvice(segment: Segment, raw: string, length: number): string {
    if (this.fitsInBytes(raw, length)) return BYTES_ADVICE;
    if (!this.inLines) return ` before the end of the input${this.tableAdvice(segment)}`;
    if (raw.length < length) {
      return `. If trailing spaces were trimmed, set recordParsing="lenient"${this.tableAdvice(segment)}`;
    }
    return '. Set recordParsing="noTerminator" if nothing parts the records, or "lenient" to pass over the rest of a line';
  }

  private fitsInBytes(raw: string, length: number): boolean {
    return !this.dialect.inBytes && !isAscii(raw) && encodeText(raw).length === length;
  }

  private tableAdvice({ varies }: Segment): string {
    if (!varies || this.properties.truncateDependingOn) return "";
    return ". If DEPENDING ON tables take only the room in use, set truncateDependingOn=true";
  }

  /** Advice for a record that starts with a line break where none is expected; otherwise empty. */
  private terminatorAdvice(): string {
    const { recordParsing } = this.properties;
    if (recordParsing !== "noTerminator" || this.raw.search(this.lineBreak) !== 0) return "";
    return '. If line breaks part the records, set recordParsing="strict"';
  }

  private warnOnce(topic: string, message: string): void {
    if (!this.warned.has(topic)) this.document.warn(message);
    this.warned.add(topic);
  }

  private error(message: string, segment?: Segment, field = ""): WeftError {
    return this.document.error(`record ${this.number}${segment ? ` (${segment.id})` : ""}${field}: ${message}`);
  }
}
