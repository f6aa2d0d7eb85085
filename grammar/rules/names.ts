import type { Expression, Reference } from "../ast";
import * as T from "../lexer/tokens";
import { startsNamespace } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { string } from "./strings";

/** A name that may have a module before it. */
export function reference($: Parser, expected?: string): Reference {
  const token = $.take(T.Name, expected);
  const split = token.image.lastIndexOf("::");
  const module = split < 0 ? undefined : token.image.slice(0, split);
  return { kind: "reference", name: token.image.slice(split < 0 ? 0 : split + 2), module, span: $.from(token) };
}

/** A name without a module, as declarations and keys have. */
export function identifier($: Parser, expected?: string): string {
  const token = $.take(T.Name, expected);
  $.ACTION(() => {
    if (token.image.includes("::")) $.fail(`Expected a name without \`::\`, but found \`${token.image}\``, token);
  });
  return token.image;
}

export interface FieldName {
  readonly name: Expression;
  readonly namespace: Reference | undefined;
}

/** `name`, `"name"` or `prefix#name`, in a key or a selector. */
export function fieldName($: Parser): FieldName {
  const namespace = $.option(0, {
    GATE: () => startsNamespace($.next),
    DEF: () => {
      const prefix = $.call(reference);
      $.take(T.Hash);
      return prefix;
    },
  });
  const first = $.next;
  const name = $.or<Expression>(0, {
    ERR_MSG: "the name of a field",
    DEF: [
      { ALT: () => ({ kind: "constant", value: $.call(identifier), span: $.from(first) }) },
      { ALT: () => $.call(string) },
    ],
  });
  return { name, namespace };
}

/** A field's name where nothing may be computed, as in a type. */
export function fixedFieldName($: Parser): { name: string; namespace: Reference | undefined } {
  const first = $.next;
  const { name, namespace } = $.call(fieldName);
  return $.ACTION(() =>
    name.kind === "constant"
      ? { name: String(name.value), namespace }
      : $.fail("A type cannot interpolate a name", first),
  );
}
