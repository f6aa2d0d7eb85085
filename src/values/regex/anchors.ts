import { UNICODE_WORD } from "./properties";
import type { Scanner } from "./scanner";

const { raw } = String;
const TERMINATORS = raw`\n\r\x85\u2028\u2029`;
const NOT_INSIDE_CRLF = raw`(?!(?<=\r)\n)`;

/** What `.` takes under the scanner's flags. */
export function anyCharacter(scanner: Scanner): string {
  if (scanner.has("s")) return "[^]";
  return scanner.has("d") ? raw`[^\n]` : `[^${TERMINATORS}]`;
}

/** The result is for a JavaScript pattern without the `m` flag, where `^` and `$` are the ends of the text. */
export function readAnchor(scanner: Scanner): string | undefined {
  const unixLines = scanner.has("d");
  switch (scanner.match(/^(?:[$^]|\\[AzZbB])/)?.[0]) {
    case "^":
      return scanner.has("m") ? lineStart(unixLines) : "^";
    case "$":
      return scanner.has("m") ? lineEnd(unixLines) : lastLineEnd(unixLines);
    case "\\A":
      return "^";
    case "\\z":
      return "$";
    case "\\Z":
      return lastLineEnd(unixLines);
    case "\\b":
      return scanner.has("U") ? unicodeBoundary() : "\\b";
    case "\\B":
      return scanner.has("U") ? `(?!${unicodeBoundary()})` : "\\B";
    default:
      return undefined;
  }
}

/** No line starts at the very end of the text. */
function lineStart(unixLines: boolean): string {
  return unixLines ? raw`(?<![^\n])(?!$)` : `(?<![^${TERMINATORS}])${NOT_INSIDE_CRLF}(?!$)`;
}

function lineEnd(unixLines: boolean): string {
  return unixLines ? raw`(?![^\n])` : `(?![^${TERMINATORS}])${NOT_INSIDE_CRLF}`;
}

/** The end of the text, or the place before a terminator that ends it. */
function lastLineEnd(unixLines: boolean): string {
  return unixLines ? raw`(?=\n?$)` : raw`(?=$|(?:\r\n|${NOT_INSIDE_CRLF}[${TERMINATORS}])$)`;
}

function unicodeBoundary(): string {
  const word = `[${UNICODE_WORD}]`;
  return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
}
