import type { Annotation, Directive, Document, Expression, NamedValue } from "../ast";
import { MimeType } from "../lexer/contextual";
import * as T from "../lexer/tokens";
import { startsAssignment, startsDeclaration, startsDirective } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { annotations, declaration } from "./declarations";
import { literal } from "./literals";
import { identifier } from "./names";
import { expression } from "./operators";
import { typeAnnotation } from "./types";

/** A body alone, directives alone (a module), or both with `---` between them. */
export function document($: Parser): Document {
  const first = $.next;
  const directives: Directive[] = [];
  $.many(0, {
    GATE: () => startsDirective($.next),
    DEF: () => directives.push($.call(directive, $.next, $.call(annotations))),
  });
  const body = $.or<Expression | undefined>(0, [
    {
      ALT: () => {
        $.take(T.Separator);
        return $.call(expression);
      },
    },
    { GATE: () => directives.length === 0, ALT: () => $.call(expression) },
    { ALT: () => $.ACTION(() => (directives.length === 0 ? $.expected("an expression") : undefined)) },
  ]);
  $.take(T.End, body ? "an operator or the end of the script" : "another directive or `---`");
  return { directives, body, span: $.from(first) };
}

export function directive($: Parser, first: T.Token, annotations: Annotation[]): Directive {
  return $.or<Directive>(0, [
    { ALT: () => $.call(versionDirective, first, annotations) },
    { ALT: () => $.call(inputDirective, first, annotations) },
    { ALT: () => $.call(outputDirective, first, annotations) },
    { ALT: () => $.call(declaration, first, annotations) },
  ]);
}

export function versionDirective($: Parser, first: T.Token, annotations: Annotation[]): Directive {
  $.take(T.Version);
  const token = $.take(T.Numeral, "a version such as `2.0`");
  const version = token.image;
  $.ACTION(() => {
    if (!/^2\.\d+$/.test(version)) {
      $.fail(`Expected a version of DataWeave 2, such as \`2.0\`, but found \`${version}\``, token);
    }
    $.allowsTypeArguments = Number(version.slice(2)) >= 5;
  });
  return { kind: "version", version, annotations, span: $.from(first) };
}

export function inputDirective($: Parser, first: T.Token, annotations: Annotation[]): Directive {
  $.take(T.Input);
  return {
    kind: "input",
    name: $.call(identifier, "a name for the input"),
    type: $.option(0, () => $.call(typeAnnotation)),
    format: $.option(1, {
      GATE: () => !startsAssignment($.next) && !startsDeclaration($.next),
      DEF: () => $.call(format),
    }),
    properties: $.call(properties),
    annotations,
    span: $.from(first),
  };
}

export function outputDirective($: Parser, first: T.Token, annotations: Annotation[]): Directive {
  $.take(T.Output);
  return {
    kind: "output",
    type: $.option(0, () => $.call(typeAnnotation)),
    format: $.call(format),
    writer: $.option(1, {
      GATE: () => T.isWord($.next, "with"),
      DEF: () => {
        $.word("with");
        return $.call(identifier, "a format such as `json`");
      },
    }),
    properties: $.call(properties),
    annotations,
    span: $.from(first),
  };
}

export function format($: Parser): string {
  return $.or(0, {
    ERR_MSG: "a format such as `application/json` or `json`",
    DEF: [{ ALT: () => $.take(MimeType).image }, { ALT: () => $.call(identifier) }],
  });
}

/** `name=literal`, any number of them, with or without commas. */
export function properties($: Parser): NamedValue[] {
  const list: NamedValue[] = [];
  $.many(0, {
    GATE: () => startsAssignment($.next),
    DEF: () => {
      const first = $.next;
      const name = $.call(identifier);
      $.take(T.Equals);
      list.push({ name, value: $.call(literal, "a string, a number or a boolean"), span: $.from(first) });
      $.skip(0, T.Comma);
    },
  });
  return list;
}
