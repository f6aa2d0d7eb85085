import type { TokenType } from "chevrotain";
import type { Constant, Expression, NumberLiteral, RegexLiteral, TemporalLiteral } from "../ast";
import { Regex, Temporal } from "../lexer/contextual";
import * as T from "../lexer/tokens";
import type { Parser } from "../parser/parser";
import { string } from "./strings";

export function literal($: Parser, expected: string): Expression {
  return $.or<Expression>(0, {
    ERR_MSG: expected,
    DEF: [
      { ALT: () => $.call(string) },
      { ALT: () => $.call(number) },
      { ALT: () => constant($, T.True, true) },
      { ALT: () => constant($, T.False, false) },
      { ALT: () => constant($, T.Null, null) },
      { ALT: () => temporal($) },
      { ALT: () => $.call(regex) },
    ],
  });
}

/** A minus before a numeral is part of the number. */
export function number($: Parser): NumberLiteral {
  const first = $.next;
  const sign = $.skip(0, T.Minus) ? "-" : "";
  const digits = $.take(T.Numeral);
  if (/^0\d/.test(digits.image)) $.fail(`A number cannot start with a zero, as \`${digits.image}\` does`, digits);
  return { kind: "number", text: sign + digits.image, span: $.from(first) };
}

export function regex($: Parser): RegexLiteral {
  const token = $.take(Regex);
  return { kind: "regex", pattern: token.image.slice(1, -1).replaceAll("\\/", "/"), span: $.from(token) };
}

function temporal($: Parser): TemporalLiteral {
  const token = $.take(Temporal);
  return { kind: "temporal", text: token.image.slice(1, -1), span: $.from(token) };
}

function constant($: Parser, keyword: TokenType, value: Constant["value"]): Constant {
  return { kind: "constant", value, span: $.from($.take(keyword)) };
}
