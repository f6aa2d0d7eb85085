import type { FieldTypeNode, ObjectTypeNode } from "../ast";
import * as T from "../lexer/tokens";
import { listUntil } from "../parser/lists";
import type { Parser } from "../parser/parser";
import { annotations } from "./declarations";
import { fixedFieldName } from "./names";
import { enclosedType, typeAnnotation } from "./types";

/** `{…}`, closed `{|…|}`, ordered `{-…-}`, or both: `{-|…|-}`. */
export function objectType($: Parser): ObjectTypeNode {
  const first = $.take(T.OpenBrace);
  // The two dashes of `{--}` are one token.
  const emptyOrdered = $.option(0, { GATE: () => T.isWord($.next, "--"), DEF: () => $.take(T.Name) }) !== undefined;
  const ordered = $.skip(1, T.Minus);
  const closed = $.skip(2, T.Bar);
  const fields: FieldTypeNode[] = [];
  let open = !emptyOrdered;
  $.many(0, {
    GATE: () => open,
    DEF: () => {
      fields.push($.call(fieldType));
      open = $.skip(3, T.Comma);
    },
  });
  const closer = `${closed ? "|" : ""}${ordered ? "-" : ""}}`;
  const expected = `${open ? "a field" : "`,`"} or \`${closer}\``;
  $.option(4, { GATE: () => closed, DEF: () => $.take(T.Bar) });
  $.option(5, { GATE: () => ordered, DEF: () => $.take(T.Minus) });
  $.ACTION(() => {
    const lacksMark = ordered ? !T.is($.last, T.Minus) : closed && !T.is($.last, T.Bar);
    if (lacksMark) $.expected(expected);
  });
  $.take(T.CloseBrace, expected);
  return { kind: "objectType", fields, closed, ordered: ordered || emptyOrdered, span: $.from(first) };
}

export function fieldType($: Parser): FieldTypeNode {
  const first = $.next;
  $.call(annotations);
  const anyKey = { name: undefined, namespace: undefined };
  const { name, namespace } = $.or<Pick<FieldTypeNode, "name" | "namespace">>(0, {
    ERR_MSG: "a field",
    DEF: [
      { ALT: () => $.call(fixedFieldName) },
      { ALT: () => $.take(T.Underscore) && anyKey },
      { ALT: () => $.call(enclosedType) && anyKey },
    ],
  });
  const attributes = $.option(0, () => {
    $.take(T.At);
    $.take(T.OpenParen);
    $.descend();
    const types = listUntil($, T.CloseParen, "an attribute", () => $.call(fieldType));
    $.ascend();
    return types;
  });
  const repeated = $.skip(1, T.Star);
  const optional = $.skip(2, T.Question);
  const type = $.call(typeAnnotation);
  return { name, namespace, attributes: attributes ?? [], optional, repeated, type, span: $.from(first) };
}
