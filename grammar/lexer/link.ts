import type { IToken, TokenType } from "chevrotain";
import * as T from "./tokens";

const CLOSERS = new Map([
  [T.OpenParen, T.CloseParen],
  [T.OpenInterpolation, T.CloseParen],
  [T.OpenBracket, T.CloseBracket],
  [T.OpenBrace, T.CloseBrace],
  [T.Less, T.Greater],
]);

/** What may stand between `<` and `>` in a type, outside other brackets. Anything else makes the `<` a comparison. */
const WITHIN_TYPE_ARGUMENTS = new Set([
  ...[T.Name, T.Numeral, T.True, T.False, T.Minus, T.Comma, T.Dot, T.Hash, T.Question],
  ...[T.Bar, T.Ampersand, T.Arrow, T.Subtype, T.Greater],
]);

function closerFor(token: IToken): TokenType | undefined {
  return T.is(token, T.OpenQuote) ? T.CloseQuote : CLOSERS.get(token.tokenType);
}

/** Points each token to the next and each opening bracket to its closer, in one pass. The last token follows itself. */
export function link(list: IToken[]): T.Token[] {
  const tokens = list as T.Token[];
  const open: T.Token[] = [];
  tokens.forEach((token, index) => {
    token.next = tokens[index + 1] ?? token;
    token.spaced = index > 0 && T.endOf(tokens[index - 1]) < token.startOffset;
    token.closer = undefined;
    if (closerFor(token)) {
      open.push(token);
      return;
    }
    if (!WITHIN_TYPE_ARGUMENTS.has(token.tokenType)) while (open.at(-1)?.tokenType === T.Less) open.pop();
    const opener = open.at(-1);
    if (opener && T.is(token, closerFor(opener)!)) {
      opener.closer = token;
      open.pop();
    }
  });
  return tokens;
}
