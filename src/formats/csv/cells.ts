import { lazy } from "../../values";
import { anyOf, type Dialect } from "./dialect";

const csvStringify = lazy(() => require("csv-stringify/sync") as typeof import("csv-stringify/sync"));

/** Spells a text as a cell. */
export type CellWriter = (text: string) => string;

/** DataWeave's default: no quotes, and the escape before each special character. */
export function bareCells({ separator, quote, escape }: Dialect): CellWriter {
  if (escape === "") return (text) => text;
  const special = new RegExp(anyOf(`${separator}${quote}${escape}\r\n`));
  const everySpecial = new RegExp(special, "g");
  const escaped = (character: string): string => escape + character;
  return (text) => (special.test(text) ? text.replace(everySpecial, escaped) : text);
}

export function quotedCells({ quote, escape }: Dialect): CellWriter {
  const special = new RegExp(anyOf(escape === "" ? "" : quote + escape));
  const options = { quote, escape, quoted: true, eof: false };
  return (text) => (special.test(text) ? csvStringify().stringify([[text]], options) : quote + text + quote);
}

/** The engine escapes nothing in a header. This escapes just the names that would otherwise break the row. */
export function headerCells(dialect: Dialect, quoted: boolean): CellWriter {
  if (quoted) {
    const quote = dialect.quote || '"';
    const escaped = quotedCells({ ...dialect, quote });
    return (name) => (name.includes(quote) || endsInEscape(name, dialect) ? escaped(name) : quote + name + quote);
  }
  const breaksRow = new RegExp(anyOf(`${dialect.separator}\r\n`));
  const escaped = bareCells(dialect);
  return (name) => (breaksRow.test(name) || endsInEscape(name, dialect) ? escaped(name) : name);
}

function endsInEscape(name: string, { quote, escape }: Dialect): boolean {
  return escape !== quote && name.endsWith(escape);
}

const FORMULA_START = /^[=+\-@\t\r＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(?:[.,]\d+)*$/;

/** Makes a spreadsheet show the text and not run it. */
export function defuseFormula(text: string): string {
  return FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}
