import { decimalOf, type Num, parseNumber } from "../../values";
import { StringPool } from "../string-pool";
import { TextWindow } from "./window";

export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  UpperE = 69,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  LowerE = 101,
  LowerF = 102,
  LowerN = 110,
  LowerT = 116,
  OpenBrace = 123,
  CloseBrace = 125,
}

const MOST_EXACT_DIGITS = 15;
const BAD_ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt]|([^]))/g;

/** JSON's tokens. Each method starts again from its token's start when it runs into the end of the window. */
export class JsonScanner extends TextWindow {
  private readonly pool = new StringPool();

  /** The next character that is not white space; 0 at the end of the input. */
  peek(): number {
    for (;;) {
      const { text } = this;
      let { at } = this;
      let code = text.charCodeAt(at);
      if (code > Char.Space) return code;
      while (code === Char.Space || code === Char.LineFeed || code === Char.Return || code === Char.Tab) {
        code = text.charCodeAt(++at);
      }
      this.at = at;
      if (code !== 0 || !this.isEnd(at) || !this.extend()) return code;
    }
  }

  /** Passes the next character if it is `code`. */
  accept(code: Char): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  expectEnd(): void {
    this.peek();
    if (!this.isEnd(this.at)) throw this.unexpected("the end of the input after the JSON value");
  }

  /** At a quote: passes the string if it is exactly `expected`, which needs no escapes. */
  protected acceptString(expected: string): boolean {
    const { text } = this;
    let at = this.at + 1;
    for (let index = 0; index < expected.length; index++) {
      if (text.charCodeAt(at++) !== expected.charCodeAt(index)) return false;
    }
    if (text.charCodeAt(at) !== Char.Quote) return false;
    this.at = at + 1;
    return true;
  }

  protected string(): string {
    const { text, at: start } = this;
    let at = start + 1;
    let hasEscapes = false;
    let hash = 0;
    for (let code = text.charCodeAt(at); code !== Char.Quote; code = text.charCodeAt(++at)) {
      hash = (Math.imul(hash, 31) + code) | 0;
      if (code === Char.Backslash) {
        hasEscapes = true;
        if (text.charCodeAt(at + 1) >= Char.Space) at++;
      } else if (code < Char.Space) {
        if (this.isEnd(at) && this.extend()) return this.string();
        throw this.unexpected("the string's closing quote or an escape", at);
      }
    }
    this.at = at + 1;
    return hasEscapes ? this.unescape(start, at + 1) : this.pool.slice(text, start + 1, at, hash);
  }

  private unescape(start: number, end: number): string {
    const literal = this.text.slice(start, end);
    try {
      return JSON.parse(literal) as string;
    } catch {
      const bad = [...literal.matchAll(BAD_ESCAPE)].find((escape) => escape[1] !== undefined);
      throw this.errorAt(
        start + (bad?.index ?? 0),
        `JSON has no escape \`${bad?.[0]}\`; a backslash is written \`\\\\\``,
      );
    }
  }

  protected number(): Num {
    const { text, at: start } = this;
    const isNegative = text.charCodeAt(start) === Char.Minus;
    const digitsStart = isNegative ? start + 1 : start;
    let at = digitsStart;
    let coefficient = 0;
    let point = -1;
    let code = text.charCodeAt(at);
    for (; ; code = text.charCodeAt(++at)) {
      if (code >= Char.Zero && code <= Char.Nine) coefficient = coefficient * 10 + (code - Char.Zero);
      else if (code === Char.Dot && point < 0) point = at;
      else break;
    }
    const wholeDigits = (point < 0 ? at : point) - digitsStart;
    const isSimple =
      code !== 0 &&
      code !== Char.LowerE &&
      code !== Char.UpperE &&
      at - digitsStart <= MOST_EXACT_DIGITS &&
      point !== at - 1 &&
      (wholeDigits === 1 || (wholeDigits > 1 && text.charCodeAt(digitsStart) !== Char.Zero));
    if (!isSimple) return this.unusualNumber();
    this.at = at;
    const signed = isNegative ? 0 - coefficient : coefficient;
    return point < 0 ? signed : decimalOf(signed, at - point - 1);
  }

  /** A number that is long, has an exponent, is malformed or may go on in the next chunk. */
  private unusualNumber(): Num {
    const token = /[-+.\deE]*/y;
    token.lastIndex = this.at;
    const [text] = token.exec(this.text) as RegExpExecArray;
    if (this.isEnd(this.at + text.length) && this.extend()) return this.number();
    const value = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/.test(text) ? parseNumber(text) : undefined;
    if (value === undefined) throw this.errorAt(this.at, `\`${text.slice(0, 40)}\` is not a JSON number`);
    this.at += text.length;
    return value;
  }

  protected word<Meaning>(word: string, meaning: Meaning): Meaning {
    while (this.isEnd(this.at + word.length - 1) && this.extend());
    if (!this.text.startsWith(word, this.at)) throw this.unexpected("a JSON value");
    this.at += word.length;
    return meaning;
  }
}
