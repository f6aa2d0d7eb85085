import {
  isNumber,
  numberToString,
  plain,
  type RunContext,
  type Shape,
  type StoredObject,
  type Value,
  WeftArray,
} from "../../values";
import { characterTable } from "../common/characters";
import { labelledText } from "../common/written-text";
import type { Sink } from "../sink";
import { objectToWrite, within } from "../unwritable";
import { bareCells, type CellWriter, defuseFormula, headerCells, quotedCells, specialCharacters } from "./cells";
import { type Dialect, dialectOf } from "./dialect";
import type { WriterProperties } from "./properties";

export function writeCsv(value: Value, sink: Sink, properties: WriterProperties, context: RunContext): void {
  const writer = new RowWriter(sink, properties, (message) => context.warn(message));
  const records = plain(value);
  if (!(records instanceof WeftArray)) return writer.write(records, 0);
  sink.each(records.cursor(), (record, index) => {
    try {
      writer.write(record, index);
    } catch (error) {
      throw within(error, index);
    }
  });
}

class RowWriter {
  private readonly dialect: Dialect;
  private readonly cell: CellWriter;
  /** Present when numbers, and texts without these characters, are written as they are. */
  private readonly special: Uint8Array | undefined;
  /** The record that gave the header, until another is found to disagree with it. */
  private first: StoredObject | undefined = undefined;
  private agreeingShape: Shape | undefined = undefined;

  constructor(
    private readonly sink: Sink,
    private readonly properties: WriterProperties,
    private readonly warn: (message: string) => void,
  ) {
    this.dialect = dialectOf(properties, warn);
    this.cell =
      properties.quoteValues && this.dialect.quote !== "" ? quotedCells(this.dialect) : bareCells(this.dialect, warn);
    const special = specialCharacters(this.dialect);
    const isBare = !properties.quoteValues && !properties.escapeFormulas && !special.test("0123456789.+-E");
    this.special = isBare ? characterTable(special) : undefined;
  }

  write(value: Value, index: number): void {
    const record = objectToWrite(value, "A CSV row").stored();
    if (index === 0 && this.properties.header) this.writeHeader(record);
    else if (this.first && record.shape !== this.agreeingShape) this.compareKeys(this.first, record, index);
    this.writeValues(record);
  }

  private writeHeader(record: StoredObject): void {
    const { escapeFormulas, quoteHeader, lineSeparator } = this.properties;
    const names = record.shape.names.slice(0, record.size).map((name) => (escapeFormulas ? defuseFormula(name) : name));
    this.sink.write(
      names.map(headerCells(this.dialect, quoteHeader, this.warn)).join(this.dialect.separator) + lineSeparator,
    );
    this.first = record;
  }

  /** Values are written in their own order, as the engine does, so other keys put them under the wrong names. */
  private compareKeys(first: StoredObject, record: StoredObject, index: number): void {
    for (let column = 0; column < record.size; column++) {
      const name = record.nameAt(column);
      if (column < first.size && name === first.nameAt(column)) continue;
      const place = column < first.size ? `in the column \`${first.nameAt(column)}\`` : "past the last column";
      this.warn(`CSV record [${index}] has other keys than the first: its \`${name}\` is written ${place}`);
      this.first = undefined;
      return;
    }
    if (record.shape.shared) this.agreeingShape = record.shape;
  }

  private writeValues(record: StoredObject): void {
    const { sink } = this;
    let column = 0;
    try {
      for (; column < record.size; column++) {
        if (column > 0) sink.write(this.dialect.separator);
        this.writeCell(record.valueAt(column));
      }
    } catch (error) {
      throw within(error, record.nameAt(column));
    }
    sink.write(this.properties.lineSeparator);
  }

  private writeCell(value: Value): void {
    const { sink, special } = this;
    if (special && typeof value === "string" && sink.writeUnless(special, value)) return;
    if (special && isNumber(value)) sink.writeNumber(value);
    else sink.write(this.cell(this.textOf(value)));
  }

  private textOf(value: Value): string {
    if (isNumber(value)) return numberToString(value);
    const text = typeof value === "string" ? value : labelledText(value, "A CSV cell");
    return this.properties.escapeFormulas && !isNumber(plain(value)) ? defuseFormula(text) : text;
  }
}
