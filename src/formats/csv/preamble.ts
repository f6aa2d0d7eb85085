import { isBlank } from "../common/characters";
import type { InputDocument } from "../document";
import { type Dialect, dialectOf } from "./dialect";
import type { Lines } from "./lines";
import type { Row } from "./rows";
import type { Warnings } from "./warnings";

const OTHER_SEPARATORS = [";", "\t", "|"];

/** Excel's way to state the separator, on a line of its own. */
const SEPARATOR_LINE = /^"?sep=(.)"?(?:\1|,)*$/i;

/** Reads what comes before the header, and settles the dialect. When the source throws, `read` can be called again. */
export class Preamble {
  /** After `read`, the first line if the header was stated to be below it, split at every separator. */
  skipped: Row | undefined = undefined;
  private firstLine = "";
  private declared: string | undefined;

  constructor(
    private readonly lines: Lines,
    private readonly document: InputDocument,
    private readonly warnings: Warnings,
  ) {}

  read(stated: Dialect, headerLine: number, skipsBlankLines: boolean): Dialect {
    const { lines } = this;
    if (lines.line === 1) {
      this.firstLine = lines.peek() ?? "";
      this.declared = SEPARATOR_LINE.exec(this.firstLine)?.[1];
    }
    lines.skipTo(Math.max(headerLine, this.declared === undefined ? 1 : 2));
    const isSkipped = (line: string | undefined): boolean =>
      line !== undefined && isBlank(line) && !line.includes(stated.separator);
    while (skipsBlankLines && isSkipped(lines.peek())) lines.skipTo(lines.line + 1);
    const dialect = dialectOf({ ...stated, separator: this.separator(stated) }, (message) =>
      this.document.warn(message),
    );
    if (headerLine > 1) this.skipped = { cells: this.firstLine.split(dialect.separator), line: 1 };
    return dialect;
  }

  private separator({ separator, quote }: Dialect): string {
    if (separator !== "auto") return separator === "," ? (this.declared ?? separator) : separator;
    if (this.declared !== undefined) return this.declared;
    const header = outsideQuotes(this.lines.peek() ?? "", quote);
    if (/\.tsv$/i.test(this.document.name) && (header.includes("\t") || !/[,;|]/.test(header))) return "\t";
    const found = header.includes(",") ? undefined : otherSeparatorIn(header);
    if (found !== undefined) this.warnings.foundSeparator(found, this.lines.line);
    return found ?? ",";
  }
}

function outsideQuotes(line: string, quote: string): string {
  if (quote === "") return line;
  const parts = line.split(quote[0]);
  // A quote with no partner is text, as in `size 3",price`.
  return parts.filter((_, index) => index % 2 === 0 || index === parts.length - 1).join("");
}

/** The most frequent of the usual separators other than a comma. */
export function otherSeparatorIn(text: string): string | undefined {
  const frequency = (separator: string): number => text.split(separator).length;
  return OTHER_SEPARATORS.filter((separator) => text.includes(separator)).sort(
    (a, b) => frequency(b) - frequency(a),
  )[0];
}
