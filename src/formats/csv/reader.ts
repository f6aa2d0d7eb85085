import { arrayOf, drain, LazyArray, reserve, type Shape, sharedShape, StoredObject, type Value } from "../../values";
import type { InputDocument } from "../document";
import { Lines } from "./lines";
import { otherSeparatorIn, Preamble } from "./preamble";
import type { ReaderProperties } from "./properties";
import { isBlankLine, type Row, RowReader } from "./rows";
import { Warnings } from "./warnings";

const ROWS_AT_ONCE = 128;
const MOST_SHAPES = 100;

export function readCsv(document: InputDocument, properties: ReaderProperties): Value {
  const records = new RecordReader(document, properties);
  const next = (): StoredObject | undefined => records.next();
  return document.streamPath?.length === 0 ? new LazyArray(next, true) : arrayOf(drain(next));
}

/** Makes an object of each row. When the source throws, `next` can be called again. */
class RecordReader {
  private readonly lines: Lines;
  private readonly warnings: Warnings;
  private readonly preamble: Preamble;
  private rows: RowReader | undefined = undefined;
  private header: Row | undefined = undefined;
  private batch: Row[] = [];
  private taken = 0;
  private hasData = false;
  /** That of the last record, and all so far by their number of cells. */
  private shape: Shape | undefined = undefined;
  private readonly shapes = new Map<number, Shape>();

  constructor(
    private readonly document: InputDocument,
    private readonly properties: ReaderProperties,
  ) {
    this.lines = new Lines(document.textChunks());
    this.warnings = new Warnings(document);
    this.preamble = new Preamble(this.lines, document, this.warnings);
  }

  next(): StoredObject | undefined {
    for (;;) {
      if (this.taken === this.batch.length) {
        this.batch = this.nextBatch();
        this.taken = 0;
        if (this.batch.length === 0) return undefined;
      }
      const row = this.batch[this.taken++];
      reserve(row.cells.length);
      if (!this.isIgnored(row)) return this.recordOf(row);
    }
  }

  private isIgnored({ cells }: Row): boolean {
    return isBlankLine(cells) && this.properties.ignoreEmptyLine;
  }

  private nextBatch(): Row[] {
    const { lines, properties } = this;
    if (!this.rows) {
      const dialect = this.preamble.read(properties, properties.headerLineNumber, properties.ignoreEmptyLine);
      this.rows = new RowReader(lines, dialect, this.document, this.warnings);
    }
    while (properties.header && !this.header) {
      const row = this.rows.read(1).at(0);
      if (!row) return [];
      if (!this.isIgnored(row)) this.setHeader(row, this.rows);
    }
    lines.skipTo(properties.bodyStartLineNumber);
    if (this.rows.width !== undefined) return this.rows.read(ROWS_AT_ONCE);
    const first = this.rows.read(1);
    if (first.length > 0 && !this.isIgnored(first[0])) this.rows.width = first[0].cells.length;
    return first;
  }

  private setHeader(header: Row, rows: RowReader): void {
    const { cells, line } = (this.header = header);
    rows.width = cells.length;
    const other = cells.length === 1 && this.properties.separator === "," ? otherSeparatorIn(cells[0]) : undefined;
    if (other !== undefined) this.warnings.otherSeparator(other, line);
    const padded = cells.find((name) => name.trim() !== name && name.trim() !== "");
    if (padded !== undefined) this.warnings.paddedName(padded, line);
  }

  private recordOf(row: Row): StoredObject {
    const { cells } = row;
    if (this.header) this.check(row, this.header);
    if (this.shape?.names.length !== cells.length) this.shape = this.shapeOf(cells.length);
    return new StoredObject(this.shape, cells);
  }

  private check({ cells, line }: Row, header: Row): void {
    if (isBlankLine(cells)) return;
    if (cells[0] === "" && cells.every((cell) => cell === "")) return this.warnings.emptyRow(line);
    if (!this.hasData && looksLikeTitle(header.cells, cells)) this.warnings.title(header.line, line);
    else if (cells.length !== header.cells.length) this.warnings.ragged(cells.length, header.cells.length, line);
    this.hasData = true;
  }

  private shapeOf(width: number): Shape {
    let shape = this.shapes.get(width);
    if (!shape) {
      shape = sharedShape(Array.from({ length: width }, (_, index) => this.header?.cells[index] ?? `column_${index}`));
      if (this.shapes.size < MOST_SHAPES) this.shapes.set(width, shape);
    }
    return shape;
  }
}

/** One cell of text, perhaps padded with empty ones as a spreadsheet saves it, above a row of several. */
function looksLikeTitle(header: readonly string[], next: readonly string[]): boolean {
  if (header.slice(1).some((name) => name !== "")) return false;
  if (next.length > 1) return next.slice(1).some((cell) => cell !== "");
  return otherSeparatorIn(header[0]) === undefined && otherSeparatorIn(next[0]) !== undefined;
}
