/** A place in a script or an input. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** UTF-16 units from the start of a script. */
  readonly offset?: number;
  /** How many characters of the line are at fault. */
  readonly length?: number;
  /** The text of the line, or the part of it that begins at `excerptColumn`. */
  readonly excerpt?: string;
  readonly excerptColumn?: number;
}

/** A stretch of a named text, in UTF-16 units. */
export interface TextSpan {
  readonly source: { readonly name: string; readonly text: string };
  readonly start: number;
  readonly end: number;
}

const EXCERPT_REACH = 100;

export function locationOf({ source, start, end }: TextSpan): Location {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  let found = lineBreak.exec(source.text);
  for (; found && lineBreak.lastIndex <= start; found = lineBreak.exec(source.text)) {
    line++;
    lineStart = lineBreak.lastIndex;
  }
  const excerptStart = Math.max(lineStart, start - EXCERPT_REACH);
  const excerptEnd = Math.min(found?.index ?? source.text.length, start + EXCERPT_REACH);
  return {
    file: source.name,
    line,
    column: start - lineStart + 1,
    offset: start,
    length: Math.max(1, Math.min(end, excerptEnd) - start),
    excerpt: source.text.slice(excerptStart, excerptEnd),
    excerptColumn: excerptStart - lineStart + 1,
  };
}

export function placeOf({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** The numbered line and, under it, carets at the fault. */
export function underline({ line, column, length = 1, excerpt, excerptColumn = 1 }: Location): string[] {
  if (excerpt === undefined) return [];
  const margin = `${line}| `;
  const before = excerpt.slice(0, column - excerptColumn).replace(/[^\t]/g, " ");
  return [margin + excerpt, " ".repeat(margin.length) + before + "^".repeat(length)];
}
