import type { UpdateCase, UpdateStep } from "../ast";
import * as T from "../lexer/tokens";
import type { Parser } from "../parser/parser";
import { guard } from "./control";
import { fieldName, identifier } from "./names";
import { expression } from "./operators";

/** `update { … }` */
export function updateCases($: Parser): UpdateCase[] {
  const cases: UpdateCase[] = [];
  $.take(T.Name);
  $.take(T.OpenBrace);
  $.many(0, () => cases.push($.call(updateCase)));
  $.take(T.CloseBrace, "`case` or `}`");
  return cases;
}

export function updateCase($: Parser): UpdateCase {
  const first = $.take(T.Case);
  const names = $.option(0, () => $.call(updateNames));
  const path = [$.call(updateStep)];
  $.many(0, () => path.push($.call(updateStep)));
  const upsert = $.skip(1, T.Bang);
  const condition = $.option(2, () => $.call(guard));
  $.take(T.Arrow);
  const body = $.call(expression);
  return { name: names?.[0], indexName: names?.[1], path, upsert, condition, body, span: $.from(first) };
}

/** `name at` or `(name, indexName) at` */
export function updateNames($: Parser): string[] {
  const names = $.or(0, [
    { ALT: () => [$.call(identifier)] },
    {
      ALT: () => {
        $.take(T.OpenParen);
        const name = $.call(identifier);
        $.take(T.Comma);
        const indexName = $.call(identifier);
        $.take(T.CloseParen);
        return [name, indexName];
      },
    },
  ]);
  $.word("at");
  return names;
}

export function updateStep($: Parser): UpdateStep {
  const first = $.next;
  return $.or<UpdateStep>(0, {
    ERR_MSG: "a selector such as `.name` or `[0]`",
    DEF: [
      {
        ALT: () => {
          $.take(T.Dot);
          const kind = $.skip(0, T.Star) ? "fields" : "field";
          const attribute = $.option(1, { GATE: () => kind === "field", DEF: () => $.take(T.At) });
          const { name, namespace } = $.call(fieldName);
          return { kind: attribute ? "attribute" : kind, selector: name, namespace, span: $.from(first) };
        },
      },
      {
        ALT: () => {
          $.take(T.OpenBracket);
          const selector = $.call(expression);
          $.take(T.CloseBracket);
          return { kind: "index", selector, namespace: undefined, span: $.from(first) };
        },
      },
    ],
  });
}
