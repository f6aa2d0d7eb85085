import type { ArrayItem, Expression, KeyNode, Member, Pair } from "../ast";
import * as T from "../lexer/tokens";
import { listUntil } from "../parser/lists";
import { startsConditional, startsPair } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { guard } from "./control";
import { annotations } from "./declarations";
import { fieldName } from "./names";
import { enclosed } from "./operands";
import { expression } from "./operators";

export function array($: Parser): Expression {
  const first = $.take(T.OpenBracket);
  let tail: Expression | undefined;
  const items = listUntil($, T.CloseBracket, "an item", (before) => {
    const item = $.or<ArrayItem>(0, [
      { GATE: () => startsConditional($.next), ALT: () => ({ value: $.call(enclosed), condition: $.call(guard) }) },
      { ALT: () => ({ value: $.call(expression), condition: undefined }) },
    ]);
    tail = $.option(0, { GATE: () => before === 0 && !item.condition, DEF: () => $.call(consTail) });
    return item;
  });
  const span = $.from(first);
  return tail ? { kind: "arrayCons", head: items[0].value, tail, span } : { kind: "array", items, span };
}

export function object($: Parser): Expression {
  const first = $.take(T.OpenBrace);
  let tail: Expression | undefined;
  const members = listUntil($, T.CloseBrace, "a key", (before) => {
    const item = $.call(member);
    tail = $.option(0, {
      GATE: () => before === 0 && item.kind === "pair" && !item.condition,
      DEF: () => $.call(consTail),
    });
    return item;
  });
  const span = $.from(first);
  return tail ? { kind: "objectCons", head: members[0] as Pair, tail, span } : { kind: "object", members, span };
}

/** The `~ tail` of an array or an object. */
export function consTail($: Parser): Expression {
  $.take(T.Tilde);
  const tail = $.call(expression);
  $.ACTION(() => {
    if (T.is($.next, T.Comma)) $.fail("Nothing can follow the tail after `~`, but found `,`");
  });
  return tail;
}

/** `key: value` or `(key: value) if condition`, standing for an object of that one pair. */
export function bracelessObject($: Parser): Expression {
  const first = $.next;
  const only = $.or<Member>(0, [
    { GATE: () => startsPair(first), ALT: () => $.call(pair) },
    { ALT: () => $.call(conditionalPair) },
  ]);
  return { kind: "object", members: [only], span: $.from(first) };
}

/** Outside braces an operator may follow, so a condition that opens with a parenthesis ends with it. */
export function conditionalPair($: Parser): Pair {
  const first = $.take(T.OpenParen);
  const inner = $.call(pair);
  $.take(T.CloseParen);
  $.take(T.If);
  const condition = $.or(0, {
    ERR_MSG: "a condition",
    DEF: [{ ALT: () => $.call(enclosed) }, { ALT: () => $.call(expression) }],
  });
  return { ...inner, condition, span: $.from(first) };
}

export function member($: Parser): Member {
  $.call(annotations);
  return $.or<Member>(0, {
    ERR_MSG: "a key",
    DEF: [{ GATE: () => !startsPair($.next), ALT: () => $.call(enclosedMember) }, { ALT: () => $.call(pair) }],
  });
}

/** `(key: value)` or `(value)`, with or without a condition. */
export function enclosedMember($: Parser): Member {
  const first = $.take(T.OpenParen);
  const inner = $.or<Pair | Expression>(0, {
    ERR_MSG: "an expression",
    DEF: [{ GATE: () => startsPair($.next), ALT: () => $.call(pair) }, { ALT: () => $.call(expression) }],
  });
  $.take(T.CloseParen);
  const condition = $.option(0, () => $.call(guard));
  const span = $.from(first);
  return inner.kind === "pair" ? { ...inner, condition, span } : { kind: "spread", value: inner, condition, span };
}

export function pair($: Parser): Pair {
  const first = $.next;
  const name = $.call(key);
  $.take(T.Colon, "`:` after the key");
  return { kind: "pair", key: name, value: $.call(expression), condition: undefined, span: $.from(first) };
}

export function key($: Parser): KeyNode {
  const first = $.next;
  const { name, namespace } = $.or(0, [
    { ALT: () => $.call(fieldName) },
    { ALT: () => ({ name: $.call(enclosed), namespace: undefined }) },
  ]);
  const attributes = $.option(0, () => {
    $.take(T.At);
    $.take(T.OpenParen);
    return listUntil($, T.CloseParen, "an attribute", () => $.call(member));
  });
  return { name, dynamic: T.is(first, T.OpenParen), namespace, attributes, span: $.from(first) };
}
