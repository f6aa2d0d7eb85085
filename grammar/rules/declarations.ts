import type { Annotation, Declaration, ImportDeclaration, ImportedName, NamedValue } from "../ast";
import { Uri } from "../lexer/contextual";
import * as T from "../lexer/tokens";
import { listUntil, separated } from "../parser/lists";
import { startsAnnotationArguments } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { functionDefinition, parameters } from "./functions";
import { identifier, reference } from "./names";
import { expression } from "./operators";
import { type, typeAnnotation, typeParameters } from "./types";

/** A declaration without what all kinds share. */
type Bare<Node> = Node extends unknown ? Omit<Node, "annotations" | "span"> : never;

/** `private` is accepted, but the tree does not record it. */
export function declaration($: Parser, first: T.Token, annotations: Annotation[]): Declaration {
  $.skip(0, T.Private);
  const bare = $.or<Bare<Declaration>>(0, {
    ERR_MSG: "a declaration",
    DEF: [
      { ALT: () => $.call(variableDeclaration) },
      { ALT: () => $.call(functionDeclaration) },
      { ALT: () => $.call(typeDeclaration) },
      { ALT: () => $.call(namespaceDeclaration) },
      { ALT: () => $.call(importDeclaration) },
      { ALT: () => $.call(annotationDeclaration) },
    ],
  });
  return { ...bare, annotations, span: $.from(first) };
}

export function variableDeclaration($: Parser): Bare<Declaration> {
  $.take(T.Var);
  const name = $.call(identifier, "a name for the variable");
  const declared = $.option(0, () => $.call(typeAnnotation));
  $.take(T.Equals);
  return { kind: "var", name, type: declared, value: $.call(expression) };
}

export function functionDeclaration($: Parser): Bare<Declaration> {
  $.take(T.Fun);
  return { kind: "fun", name: $.call(identifier, "a name for the function"), definition: $.call(functionDefinition) };
}

export function typeDeclaration($: Parser): Bare<Declaration> {
  $.take(T.Type);
  const name = $.call(identifier, "a name for the type");
  const generics = $.option(0, () => $.call(typeParameters)) ?? [];
  $.take(T.Equals);
  return { kind: "type", name, typeParameters: generics, type: $.call(type) };
}

export function namespaceDeclaration($: Parser): Bare<Declaration> {
  $.take(T.Ns);
  const name = $.call(identifier, "a prefix for the namespace");
  const uri = $.take(Uri);
  if (/^["'=]|^---$/.test(uri.image)) $.fail(`Expected a URI without quotes or \`=\`, but found \`${uri.image}\``, uri);
  return { kind: "ns", name, uri: uri.image };
}

export function annotationDeclaration($: Parser): Bare<Declaration> {
  $.word("annotation");
  const name = $.call(identifier);
  $.call(parameters);
  return { kind: "annotation", name };
}

export function importDeclaration($: Parser): Bare<ImportDeclaration> {
  $.take(T.Import);
  const names = $.option(0, { GATE: () => startsImportedNames($.next), DEF: () => $.call(importedNames) });
  const module = $.take(T.Name, "the name of a module").image;
  return { kind: "import", module, names, alias: $.option(1, { GATE: () => !names, DEF: () => alias($) }) };
}

function startsImportedNames(token: T.Token): boolean {
  const next = T.is(token.next, T.As) ? token.next.next.next : token.next;
  return T.is(token, T.Star) || T.is(next, T.Comma) || T.isWord(next, "from");
}

/** `a, b as c from`. A `*` among the names stands for them all. */
export function importedNames($: Parser): "*" | ImportedName[] {
  const names = separated($, T.Comma, () => $.call(importedName));
  $.word("from");
  return names.some(({ name }) => name === "*") ? "*" : names;
}

export function importedName($: Parser): ImportedName {
  const first = $.next;
  const name = $.or(0, {
    ERR_MSG: "a name or `*`",
    DEF: [{ ALT: () => $.call(identifier) }, { ALT: () => $.take(T.Star).image }],
  });
  return { name, alias: $.option(0, () => alias($)), span: $.from(first) };
}

function alias($: Parser): string {
  $.take(T.As);
  return $.call(identifier);
}

export function annotations($: Parser): Annotation[] {
  const list: Annotation[] = [];
  $.many(0, () => list.push($.call(annotation)));
  return list;
}

export function annotation($: Parser): Annotation {
  const first = $.take(T.At);
  const name = $.call(reference, "the name of an annotation");
  const args = $.option(0, {
    GATE: () => startsAnnotationArguments($.next),
    DEF: () => {
      $.take(T.OpenParen);
      return listUntil($, T.CloseParen, "`name = value`", () => $.call(namedValue));
    },
  });
  return { name, arguments: args ?? [], span: $.from(first) };
}

/** `name = value` */
export function namedValue($: Parser): NamedValue {
  const first = $.next;
  const name = $.call(identifier);
  $.take(T.Equals);
  return { name, value: $.call(expression), span: $.from(first) };
}
