import type { Block, Declaration, Expression, VariableDeclaration } from "../ast";
import * as T from "../lexer/tokens";
import { separated } from "../parser/lists";
import { startsDeclaration } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { annotations, declaration, namedValue } from "./declarations";
import { enclosed } from "./operands";
import { expression } from "./operators";

interface Branch {
  readonly keyword: T.Token;
  readonly condition: Expression;
  readonly value: Expression;
}

/** A chain of `else if` is read in a loop, so that its length does not count as nesting. */
export function conditional($: Parser): Expression {
  const branches = [$.call(branch)];
  $.many(0, () => branches.push($.call(branch)));
  const otherwise = $.call(expression);
  return $.ACTION(() =>
    branches.reduceRight((rest: Expression, { keyword, condition, value }): Expression => {
      const [whenTrue, whenFalse] = T.is(keyword, T.If) ? [value, rest] : [rest, value];
      return { kind: "if", condition, whenTrue, whenFalse, span: $.from(keyword) };
    }, otherwise),
  );
}

/** `if (condition) value else` */
export function branch($: Parser): Branch {
  const keyword = $.takeOneOf(0, [T.If, T.Unless]);
  const condition = $.call(enclosed);
  const value = $.call(expression);
  $.take(T.Else);
  return { keyword, condition, value };
}

/** The `if` after a member, an item or a case. */
export function guard($: Parser): Expression {
  $.take(T.If);
  return $.call(expression);
}

export function doBlock($: Parser): Block {
  const first = $.take(T.Do);
  $.take(T.OpenBrace);
  const declarations: Declaration[] = [];
  $.many(0, {
    GATE: () => startsDeclaration($.next),
    DEF: () => declarations.push($.call(declaration, $.next, $.call(annotations))),
  });
  $.or(0, {
    ERR_MSG: "another declaration or `---`",
    DEF: [{ ALT: () => $.take(T.Separator) }, { GATE: () => declarations.length === 0, ALT: () => undefined }],
  });
  const body = $.call(expression);
  $.take(T.CloseBrace);
  return { kind: "block", declarations, body, span: $.from(first) };
}

export function usingBlock($: Parser): Block {
  const first = $.take(T.Using);
  $.take(T.OpenParen);
  const declarations = separated($, T.Comma, () => assignment($));
  $.take(T.CloseParen, "`,` or `)`");
  return { kind: "block", declarations, body: $.call(expression), span: $.from(first) };
}

function assignment($: Parser): VariableDeclaration {
  const { name, value, span } = $.call(namedValue);
  return { kind: "var", name, type: undefined, value, annotations: [], span };
}
