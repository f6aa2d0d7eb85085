import { type Cursor, locationOf, spend, type WeftError } from "../../values";
import type { InputDocument } from "../document";
import { adviceAt } from "./advice";

const LONG_TOKEN = 1 << 16;

/** The part of a text that is in memory. It ends in a NUL, so that no scanning loop needs to check the length. */
export class TextWindow {
  protected text = "\0";
  protected at = 0;
  /** Where the item that is being read began, if it may have to be read again; otherwise -1. */
  private mark = -1;
  private arrived: string[] = [];
  private linesBefore = 0;
  private columnsBefore = 0;

  constructor(
    protected readonly document: InputDocument,
    private readonly nextChunk: Cursor<string>,
  ) {}

  /** Reads one item. If the source has no more yet and throws, the next attempt starts at the same place. */
  atomically<Item>(read: () => Item): Item {
    if (this.mark >= 0) this.at = this.mark;
    this.mark = this.at;
    const item = read();
    this.mark = -1;
    return item;
  }

  /** What messages call the place where `isEnd` holds. */
  protected get ending(): string {
    return "the end of the input";
  }

  protected isEnd(position: number): boolean {
    return position >= this.text.length - 1;
  }

  /** Brings in more text, and drops what lies before `at` and the mark. False at the end of the input. */
  protected extend(): boolean {
    const keptFrom = this.mark >= 0 ? this.mark : this.at;
    const kept = this.text.slice(keptFrom, -1);
    // Doubling what a long token has so far keeps rescanning it linear.
    let wanted = kept.length > LONG_TOKEN ? kept.length : 1;
    for (const chunk of this.arrived) wanted -= chunk.length;
    while (wanted > 0) {
      const chunk = this.nextChunk();
      if (chunk === undefined) break;
      this.arrived.push(chunk);
      wanted -= chunk.length;
      spend(chunk.length >>> 6);
    }
    if (this.arrived.length === 0) return false;
    this.countLines(keptFrom);
    this.text = [kept, ...this.arrived, "\0"].join("");
    this.arrived = [];
    this.at -= keptFrom;
    if (this.mark >= 0) this.mark = 0;
    return true;
  }

  private countLines(end: number): void {
    let lineStart = -this.columnsBefore;
    for (let found = this.text.indexOf("\n"); found >= 0 && found < end; found = this.text.indexOf("\n", lineStart)) {
      this.linesBefore++;
      lineStart = found + 1;
    }
    this.columnsBefore = end - lineStart;
  }

  errorAt(position: number, message: string): WeftError {
    const source = { name: this.document.name, text: this.text.slice(0, -1) };
    const { line, column, excerpt, excerptColumn = 1 } = locationOf({ source, start: position, end: position + 1 });
    const shift = line === 1 ? this.columnsBefore : 0;
    const place = {
      line: line + this.linesBefore,
      column: column + shift,
      excerpt,
      excerptColumn: excerptColumn + shift,
    };
    return this.document.error(message, place);
  }

  /** The error for what stands at `position`, where `expected` should. */
  unexpected(expected: string, position = this.at): WeftError {
    const character = String.fromCodePoint(this.text.codePointAt(position) ?? 0);
    const found = character < " " ? JSON.stringify(character) : `\`${character}\``;
    const cause = this.isEnd(position) ? this.ending : found + adviceAt(this.text, position);
    return this.errorAt(position, `Expected ${expected}, but found ${cause}`);
  }
}
