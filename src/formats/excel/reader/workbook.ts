import { unescapeText } from "../escape";
import type { Archive } from "../zip/archive";
import { localName, parseWhole } from "./part";
import { SharedStrings } from "./strings";
import { Styles } from "./styles";

export interface Sheet {
  readonly name: string;
  readonly part: string;
}

export interface Workbook {
  readonly archive: Archive;
  /** Sheets that hold only a chart are left out. */
  readonly sheets: readonly Sheet[];
  readonly strings: SharedStrings;
  readonly styles: Styles;
  readonly from1904: boolean;
}

interface Relationship {
  readonly id: string;
  /** The last word of its URI, which the strict and transitional standards share. */
  readonly type: string;
  readonly part: string;
}

export function openWorkbook(archive: Archive): Workbook {
  const main = partOfType(relationshipsOf(archive, ""), "officeDocument");
  if (!main) {
    throw archive.document.error("This zip file is not an .xlsx workbook. If it is an .ods, save it as .xlsx.");
  }
  if (main.endsWith(".bin")) throw archive.document.error("This is a binary .xlsb workbook. Save it as .xlsx.");
  const related = relationshipsOf(archive, main);
  const sheets: Sheet[] = [];
  let from1904 = false;
  let root: string | undefined;
  parseWhole(archive, main, {
    open(element, attributes) {
      root ??= element;
      if (element === "workbookPr") from1904 ||= attributes.date1904 === "1" || attributes.date1904 === "true";
      if (element !== "sheet") return;
      const name = unescapeText(attributes.name ?? "");
      const id = Object.entries(attributes).find(([attribute]) => localName(attribute) === "id")?.[1];
      const relationship = related.find((candidate) => candidate.id === id);
      if (relationship?.type === "worksheet") sheets.push({ name, part: relationship.part });
      // A module of macros is listed as a sheet with an empty id.
      else if (!relationship && id !== "") throw archive.damaged(main, `does not say where the sheet "${name}" is`);
    },
  });
  if (root !== "workbook") throw archive.document.error("This Office file is not an Excel workbook");
  const strings = new SharedStrings(archive, partOfType(related, "sharedStrings"));
  return { archive, sheets, strings, styles: new Styles(archive, partOfType(related, "styles")), from1904 };
}

function partOfType(relationships: readonly Relationship[], wanted: string): string | undefined {
  return relationships.find(({ type }) => type === wanted)?.part;
}

function relationshipsOf(archive: Archive, source: string): Relationship[] {
  const folder = source.slice(0, source.lastIndexOf("/") + 1);
  const listing = `${folder}_rels/${source.slice(folder.length)}.rels`;
  const relationships: Relationship[] = [];
  if (!archive.has(listing)) return relationships;
  parseWhole(archive, listing, {
    open(element, { Id = "", Type = "", Target = "" }) {
      if (element !== "Relationship") return;
      relationships.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), part: resolve(folder, Target) });
    },
  });
  return relationships;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}
