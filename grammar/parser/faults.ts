import type { IParserErrorMessageProvider } from "chevrotain";
import { Regex, Temporal } from "../lexer/contextual";
import * as T from "../lexer/tokens";
import { is, type Token } from "../lexer/tokens";
import { type Source, type Span, SyntaxFault } from "../source";
import { Level, levelAt, operatorAt } from "./precedence";

/** Has Chevrotain say only what it expected, in a rule's own words; `unexpected` makes the sentence. */
export const EXPECTATIONS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "something else",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "something else",
  buildNotAllInputParsedMessage: () => "the end of the script",
};

/** What people bring from other languages, and what to write instead. */
const HABITS = [
  { text: "&&", instead: "`and`" },
  { text: "||", instead: "`or`" },
  { text: "=>", instead: "`->`" },
  { text: "% ", instead: "`mod`" },
];

export function spanOf(source: Source, token: Token): Span {
  return { source, start: token.startOffset, end: T.endOf(token.closer && !is(token, T.Less) ? token.closer : token) };
}

/** The fault for a token that the grammar has no place for. */
export function unexpected(source: Source, tokens: readonly Token[], found: Token, expected: string): SyntaxFault {
  const at = (token: Token): Span => ({ source, start: token.startOffset, end: T.endOf(token) });
  if (is(found, T.UnclosedComment)) {
    return new SyntaxFault(
      "This comment is never closed: expected `*/`",
      { ...at(found), end: found.startOffset + 2 },
      true,
    );
  }
  const previous = tokens[tokens.indexOf(found) - 1];
  if (is(found, T.End)) {
    const quote = tokens.findLast((token) => is(token, T.OpenQuote) && !token.closer);
    if (quote) return new SyntaxFault(`This string is never closed: expected another ${quote.image}`, at(quote), true);
    const end = previous ? T.endOf(previous) : 0;
    return new SyntaxFault(`Expected ${expected}, but the script ends here`, { source, start: end, end }, true);
  }
  if (is(found, T.Keyword) && (is(found.next, T.Colon) || (previous && isSelectorMark(previous) && !found.spaced))) {
    return new SyntaxFault(
      `\`${found.image}\` is a reserved word: write "${found.image}" to use it as a key`,
      at(found),
    );
  }
  if (levelAt(found) > Level.Infix && expected.startsWith("an operator")) {
    return new SyntaxFault(`Expected parentheses around what stands before \`${operatorAt(found)}\``, at(found));
  }
  const habit = HABITS.find(({ text }) => source.text.startsWith(text, found.startOffset));
  const culprit = habit ? `\`${habit.text.trim()}\`; DataWeave has ${habit.instead}` : describe(found);
  return new SyntaxFault(`Expected ${expected}, but found ${culprit}`, at(found));
}

function isSelectorMark(token: Token): boolean {
  return [T.Dot, T.DotDot, ...T.SELECTOR_MARKS].includes(token.tokenType);
}

function describe(token: Token): string {
  if (is(token, T.OpenQuote)) return "a string";
  if (is(token, Regex)) return "a regular expression";
  if (is(token, Temporal)) return "a date or time";
  if (is(token, T.Keyword)) return `the keyword \`${token.image}\``;
  if (is(token, T.Stray) && token.image.startsWith("_")) return `\`${token.image}\` (a name starts with a letter)`;
  if (is(token, T.Stray) && /[^!-~]/.test(token.image)) {
    const code = token.image.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    return /\p{C}/u.test(token.image) ? `the character U+${code}` : `\`${token.image}\` (U+${code})`;
  }
  return `\`${token.image}\``;
}
