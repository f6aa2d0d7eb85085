import { splitLines } from "../../common/characters";
import type { Report } from "./report";

/** The words of one entry, up to its full stop. A literal keeps its quotes. */
export interface Sentence {
  readonly line: number;
  readonly words: readonly string[];
}

interface Line {
  readonly number: number;
  code: string;
}

const INDICATOR_COLUMN = 6;
const CODE_END = 72;
const SOURCE_DIRECTIVE = /^.{0,7}?\s*(?:>>\s*SOURCE|\$\s*SET\s+SOURCEFORMAT)\b.*\b(FREE|FIXED|VARIABLE)\b/i;
const LISTING_DIRECTIVE = /^\s*(?:(?:EJECT|SKIP[123])\s*\.?\s*$|>>|\$\s*SET\b)/i;
// A full stop, comma or semicolon parts words only before a space, so that it can stand within a picture.
const WORD = /\*>.*|[A-Z]{0,2}(?:"(?:[^"]|"")*"|'(?:[^']|'')*')|(?:[^\s.,;"']|[.,;](?!\s|$))+|[."']/gi;

export function readSentences(text: string, report: Report): Sentence[] {
  const sentences: Sentence[] = [];
  const words: string[] = [];
  let line = 0;
  for (const { number, code } of codeLines(text)) {
    for (const [word] of code.matchAll(WORD)) {
      if (word.startsWith("*>")) break;
      if (word === '"' || word === "'") throw report.error(number, "A literal is not closed");
      if (words.length === 0) line = number;
      if (word !== ".") words.push(word);
      else if (words.length > 0) sentences.push({ line, words: words.splice(0) });
    }
  }
  return words.length > 0 ? [...sentences, { line, words }] : sentences;
}

/** The lines without their sequence columns and comments, each joined with its continuations. */
function codeLines(text: string): Line[] {
  // eslint-disable-next-line no-control-regex -- the end-of-file mark of DOS
  const lines = splitLines(text.replace(/^\uFEFF|\x1a/g, ""));
  let isFixed = lines.every(fitsFixedFormat);
  let codeEnd = lines.some(runsPastMargin) ? Infinity : CODE_END;
  const result: Line[] = [];
  for (const [index, line] of lines.entries()) {
    const declared = SOURCE_DIRECTIVE.exec(line)?.[1].toUpperCase();
    if (declared) [isFixed, codeEnd] = [declared !== "FREE", declared === "FIXED" ? CODE_END : Infinity];
    const indicator = isFixed ? (line[INDICATOR_COLUMN] ?? " ") : " ";
    const code = isFixed ? line.slice(INDICATOR_COLUMN + 1, codeEnd) : line;
    if (declared || /[*/dD$]/.test(indicator) || /^\s*(\*|$)/.test(code) || LISTING_DIRECTIVE.test(code)) continue;
    const previous = result.at(-1);
    if (indicator === "-" && previous) previous.code = previous.code.trimEnd() + code.trimStart().replace(/^["']/, "");
    else result.push({ number: index + 1, code });
  }
  return result;
}

/** The first six columns hold nothing, or a sequence number or change mark, and the seventh an indicator. */
function fitsFixedFormat(line: string): boolean {
  if (line.trim() === "" || /^\s*(\*|>>)/.test(line) || /^\d{1,6}\s*$/.test(line) || /^.{6}[*/]/.test(line)) {
    return true;
  }
  const startsEntry = /^\s*\d{1,2}\s+[A-Z]/i.test(line) && /\S/.test(line.slice(0, INDICATOR_COLUMN));
  return !startsEntry && !line.slice(0, INDICATOR_COLUMN + 1).includes("\t") && /^.{6}([-dD$ ]|$)/.test(line);
}

/** An entry that ends past column 72 shows that the columns from there on hold code, and no identification. */
function runsPastMargin(line: string): boolean {
  if (/^.{6}[*/]|\*>/.test(line)) return false;
  return /\.\s*$/.test(line.slice(CODE_END)) && !/\.\s*$/.test(line.slice(0, CODE_END));
}
