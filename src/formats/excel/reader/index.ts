import { LazyArray, ObjectBuilder, type Value } from "../../../values";
import type { InputDocument } from "../../document";
import type { ReaderProperties } from "../properties";
import { Archive } from "../zip/archive";
import { SheetReport } from "./report";
import { rowsOf } from "./rows";
import { boundsOf, Table } from "./table";
import { openWorkbook } from "./workbook";

/** A sheet is unpacked only as far as the script reads it. */
export function readExcel(document: InputDocument, properties: ReaderProperties): Value {
  const bounds = boundsOf(properties);
  const workbook = openWorkbook(new Archive(document, properties));
  const sheets = new ObjectBuilder();
  for (const sheet of workbook.sheets) {
    const report = new SheetReport(document, sheet.name);
    const table = new Table(rowsOf(workbook, sheet, report), bounds, properties, report);
    sheets.add(sheet.name, new LazyArray(table.next, document.streamPath?.[0] === sheet.name));
  }
  return sheets.build();
}
