import { strToU8, zipSync } from "fflate";
import { partsAround, sheetPart } from "../excel/writer/parts";

/** A workbook whose one sheet, `S`, has the given XML for its rows. Style 1 has the given number format. */
export function workbookOf(rows: string | Uint8Array, { strings = "", format = "General" } = {}): Uint8Array {
  const parts = partsAround(["S"]);
  const relationships = "xl/_rels/workbook.xml.rels";
  const texts = {
    ...parts,
    [relationships]: parts[relationships].replace(
      "</",
      '<Relationship Id="s" Type="x/sharedStrings" Target="/xl/s.xml"/></',
    ),
    "xl/s.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": parts["xl/styles.xml"].replace(/formatCode="[^"]*"/, () => `formatCode='${format}'`),
  };
  const sheet = typeof rows === "string" ? strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`) : rows;
  const files = Object.entries(texts).map(([name, text]) => [name, strToU8(text)]);
  return zipSync({ ...Object.fromEntries(files), [sheetPart(0)]: sheet }, { mtime: "2000-01-01T00:00:00" });
}
