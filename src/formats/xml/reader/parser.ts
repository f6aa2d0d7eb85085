import type { SaxesParser } from "saxes";
import type { Events } from "./events";
import { Scanner } from "./scanner";
import type { TreeBuilder } from "./tree";

/** Lets the scanner read as far as it can, and saxes read from there to the end of the next tag. */
export class Parser {
  private readonly saxes: SaxesParser;
  private readonly scanner: Scanner;
  /** What turns a position of saxes into an offset in the piece; `undefined` while the scanner reads. */
  private shift: number | undefined = 0;
  private writtenToSaxes = 0;
  private piece = "";
  private scanStart = 0;

  constructor(
    private readonly builder: TreeBuilder,
    private readonly events: Events,
  ) {
    this.saxes = events.createParser();
    this.scanner = new Scanner(builder);
  }

  write(piece: string): void {
    const { events, saxes } = this;
    this.piece = piece;
    for (let offset = 0; offset < piece.length;) {
      const isPlain = !events.hasDtd && (saxes.xmlDecl.version ?? "1.0") === "1.0";
      if (isPlain && events.isAfterTag && this.builder.depth > 0) offset = this.scan(offset);
      const end = (isPlain && piece.indexOf(">", offset) + 1) || piece.length;
      events.isAfterTag = false;
      this.pass(piece.slice(offset, end), offset);
      offset = end;
    }
  }

  close(): void {
    this.shift = -this.writtenToSaxes;
    this.saxes.close();
  }

  /** After a fault: the place of the character read last, and the offset just past it in the latest piece. */
  place(): { line: number; column: number; offset: number } {
    const { saxes, shift } = this;
    if (shift === undefined) return { ...this.scannedPlace(), offset: this.scanner.offset };
    return { line: saxes.line, column: saxes.column, offset: saxes.position + shift };
  }

  private scan(start: number): number {
    const { scanner, saxes, events } = this;
    this.shift = undefined;
    this.scanStart = start;
    scanner.scan(this.piece, start);
    const { line, column } = this.scannedPlace();
    // Tell saxes of the elements that are now open, so that it checks their end tags.
    events.isMuted = true;
    for (const name of scanner.openNames.splice(0)) this.pass(`<${name}>`, scanner.offset);
    events.isMuted = false;
    saxes.line = line;
    saxes.column = column;
    return scanner.offset;
  }

  private scannedPlace(): { line: number; column: number } {
    const scanned = this.piece.slice(this.scanStart, this.scanner.offset);
    let { line, column } = this.saxes;
    let lineStart = 0;
    for (let found = scanned.indexOf("\n"); found >= 0; found = scanned.indexOf("\n", lineStart)) {
      line++;
      column = 0;
      lineStart = found + 1;
    }
    return { line, column: column + scanned.length - lineStart };
  }

  private pass(text: string, offset: number): void {
    this.shift = offset - this.writtenToSaxes;
    this.writtenToSaxes += text.length;
    this.saxes.write(text);
  }
}
