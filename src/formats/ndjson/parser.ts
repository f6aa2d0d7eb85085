import { type Cursor, locationOf, type Value, type WeftError } from "../../values";
import type { InputDocument } from "../document";
import { JsonParser } from "../json/parser";
import { lineBlocks } from "./blocks";

/**
 * One JSON parser for all lines, so that their objects share shapes. Its window holds whole lines with a NUL in place
 * of each break, so a token stops at the end of its line just as it would at the end of the input.
 */
export class LineParser extends JsonParser {
  /** The number of the current line. */
  line = 0;
  private readonly nextBlock: Cursor<string>;
  private block = "";
  private lineStart = 0;
  private lineEnd = -1;

  constructor(document: InputDocument) {
    super(document, () => undefined);
    this.nextBlock = lineBlocks(document.textChunks());
  }

  /** False after the last line. If the source throws, the call can be made again. */
  nextLine(): boolean {
    if (this.lineEnd + 1 === this.block.length) {
      const block = this.nextBlock();
      if (block === undefined) return false;
      this.block = block;
      this.text = block.replace(/\n/g, "\0");
      this.lineEnd = -1;
    }
    this.at = this.lineStart = this.lineEnd + 1;
    this.lineEnd = this.block.indexOf("\n", this.lineStart);
    this.line++;
    return true;
  }

  /** Nothing but white space is left of the line. */
  isExhausted(): boolean {
    this.peek();
    return this.isEnd(this.at);
  }

  record(): Value {
    const value = this.value(0);
    if (!this.isExhausted()) throw this.unexpected("the end of the line after the JSON value");
    return value;
  }

  protected override get ending(): string {
    return "the end of the line";
  }

  protected override isEnd(position: number): boolean {
    return position >= this.lineEnd;
  }

  protected override extend(): boolean {
    return false;
  }

  override errorAt(position: number, message: string): WeftError {
    const source = { name: this.document.name, text: this.block.slice(this.lineStart, this.lineEnd) };
    const start = position - this.lineStart;
    const { column, excerpt, excerptColumn } = locationOf({ source, start, end: start + 1 });
    return this.document.error(message, { line: this.line, column, excerpt, excerptColumn });
  }
}
