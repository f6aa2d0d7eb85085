import type { MatchCase, Pattern } from "../ast";
import * as T from "../lexer/tokens";
import type { Parser } from "../parser/parser";
import { guard } from "./control";
import { literal, regex } from "./literals";
import { identifier } from "./names";
import { expression } from "./operators";
import { type } from "./types";

/** `match { … }` */
export function matchCases($: Parser): MatchCase[] {
  const cases: MatchCase[] = [];
  $.take(T.Name);
  $.take(T.OpenBrace);
  $.many(0, () => cases.push($.call(matchCase)));
  $.take(T.CloseBrace, "`case`, `else` or `}`");
  return cases;
}

export function matchCase($: Parser): MatchCase {
  const first = $.takeOneOf(0, [T.Case, T.Else]);
  const name = $.option(0, { GATE: () => !startsRegexPattern($.next), DEF: () => $.call(identifier) });
  const pattern = $.or<Pattern>(1, [
    { GATE: () => T.is(first, T.Case), ALT: () => $.call(casePattern, name !== undefined) },
    { ALT: () => $.ACTION(() => (T.is(first, T.Case) ? $.expected(name ? AFTER_NAME : PATTERN) : { kind: "else" })) },
  ]);
  $.take(T.Arrow);
  return { name, pattern, body: $.call(expression), span: $.from(first) };
}

const PATTERN = "a pattern (a literal, `is`, `matches`, or a name and `if`)";
const AFTER_NAME = "`if`, `is`, `matches` or `:` after the name in a case";

function startsRegexPattern(token: T.Token): boolean {
  return T.isWord(token, "matches") && token.next.image.startsWith("/");
}

export function casePattern($: Parser, named: boolean): Pattern {
  return $.or<Pattern>(0, {
    ERR_MSG: named ? AFTER_NAME : PATTERN,
    DEF: [
      { ALT: () => ({ kind: "guard", condition: $.call(guard) }) },
      {
        ALT: () => {
          $.take(T.Is);
          return { kind: "type", type: $.call(type) };
        },
      },
      {
        GATE: () => T.isWord($.next, "matches"),
        ALT: () => {
          $.take(T.Name);
          return { kind: "regex", regex: $.call(regex) };
        },
      },
      {
        GATE: () => named,
        ALT: () => {
          $.take(T.Colon);
          return { kind: "equal", value: $.call(literal, "a literal") };
        },
      },
      { GATE: () => !named, ALT: () => ({ kind: "equal", value: $.call(literal, "a literal") }) },
      { GATE: () => !named, ALT: () => $.call(arrayPattern) },
      { GATE: () => !named, ALT: () => $.call(objectPattern) },
    ],
  });
}

/** `[]` or `[head ~ tail]` */
export function arrayPattern($: Parser): Pattern {
  $.take(T.OpenBracket);
  const cons = $.option<Pattern>(0, () => ({ kind: "arrayCons", head: $.call(identifier), tail: tailName($) }));
  $.take(T.CloseBracket, cons ? "`]`" : "`head ~ tail` or `]`");
  return cons ?? { kind: "emptyArray" };
}

/** `{}` or `{key: value ~ tail}` */
export function objectPattern($: Parser): Pattern {
  $.take(T.OpenBrace);
  const cons = $.option<Pattern>(0, () => {
    const key = $.call(identifier);
    $.take(T.Colon);
    return { kind: "objectCons", key, value: $.call(identifier), tail: tailName($) };
  });
  $.take(T.CloseBrace, cons ? "`}`" : "`key: value ~ tail` or `}`");
  return cons ?? { kind: "emptyObject" };
}

function tailName($: Parser): string {
  $.take(T.Tilde);
  return $.call(identifier);
}
