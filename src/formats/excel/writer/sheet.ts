import type { Shape, StoredObject, Value } from "../../../values";
import { objectToWrite, Unwritable, within } from "../../unwritable";
import { type Address, columnName, MOST_COLUMNS, MOST_ROWS } from "../address";
import type { WriterProperties } from "../properties";
import { cellXml } from "./cells";

/** For each column in turn, the index of the record's value that goes there, or -1. */
type Layout = readonly number[];

/** Turns one sheet's records into the XML of its rows. */
export class SheetRows {
  private rowNumber: number;
  /** The key of each column so far, when there is a header. */
  private readonly keys: string[] = [];
  private readonly letters: string[] = [];
  private known: { readonly shape: Shape; readonly layout: Layout } | undefined = undefined;
  private hasDroppedZone = false;

  constructor(
    private readonly start: Address,
    private readonly properties: WriterProperties,
    private readonly warn: (message: string) => void,
  ) {
    this.rowNumber = start.row;
  }

  xmlOf(value: Value): string {
    const record = objectToWrite(value, "An Excel row").stored();
    if (record.isEmpty) return this.properties.ignoreEmptyLine ? "" : this.row(record, [], () => null);
    const needsHeader = this.properties.header && this.keys.length === 0;
    const layout = this.layoutOf(record);
    const header = needsHeader ? this.row(record, layout, (index) => record.nameAt(index)) : "";
    return header + this.row(record, layout, (index) => record.valueAt(index));
  }

  private row(record: StoredObject, layout: Layout, valueAt: (index: number) => Value): string {
    if (this.rowNumber > MOST_ROWS) throw new Unwritable(`An Excel sheet ends at row ${MOST_ROWS}`);
    const number = String(this.rowNumber++);
    let xml = `<row r="${number}">`;
    for (let column = 0; column < layout.length; column++) {
      const index = layout[column];
      if (index < 0) continue;
      try {
        xml += cellXml(valueAt(index), this.letterAt(column) + number, this.onDroppedZone);
      } catch (error) {
        throw within(error, record.nameAt(index));
      }
    }
    return `${xml}</row>`;
  }

  private letterAt(column: number): string {
    const place = this.start.column + column;
    if (place >= MOST_COLUMNS) throw new Unwritable(`An Excel sheet has ${MOST_COLUMNS} columns`);
    return (this.letters[column] ??= columnName(place));
  }

  private layoutOf(record: StoredObject): Layout {
    const { shape, size } = record;
    if (this.known?.shape === shape) return this.known.layout;
    const names = shape.names.slice(0, size);
    const layout = this.properties.header ? this.underKeys(names) : names.map((_, index) => index);
    if (shape.shared) this.known = { shape, layout };
    return layout;
  }

  /** Each value takes the first free column with its key, or else a new column. */
  private underKeys(names: readonly string[]): Layout {
    const { keys } = this;
    const hasHeader = keys.length > 0;
    const layout = keys.map(() => -1);
    names.forEach((name, index) => {
      const isFree = (column: number): boolean => keys[column] === name && layout[column] < 0;
      let column = isFree(index) ? index : keys.findIndex((_, candidate) => isFree(candidate));
      if (column < 0) {
        column = keys.push(name) - 1;
        if (hasHeader) {
          this.warn(`The first row lacks \`${name}\`, so its column ${this.letterAt(column)} has no header`);
        }
      }
      layout[column] = index;
    });
    return layout;
  }

  private readonly onDroppedZone = (): void => {
    if (!this.hasDroppedZone) this.warn("Excel has no time zones, so each time is written as its own clock shows it");
    this.hasDroppedZone = true;
  };
}
