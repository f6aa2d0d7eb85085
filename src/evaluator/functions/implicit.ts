import type { Expression } from "../../../grammar";
import { resolveForm, type WeftType } from "../../values";
import { compileArray } from "../arrays";
import { compile } from "../compile";
import type { Code } from "../frame";
import type { Binding, Scope } from "../scope";
import type { TypeCode } from "../types";
import { compileCallback } from "./closure";

type Arities = Pick<TypeCode, "functionArity" | "itemArity">;

/**
 * The right of an infix call. It becomes a function where every overload wants one, and the items of an array literal
 * become functions where any overload wants an array of them.
 */
export function compileRightOperand(node: Expression, callee: Binding, scope: Scope): Code {
  const wanted = wantedOnTheRight(callee);
  const itemArities = wanted.flatMap(({ itemArity }) => itemArity ?? []);
  if (node.kind === "array" && itemArities.length > 0) {
    return compileArray(node, scope, (item) => compileCallback(item, Math.max(...itemArities), scope));
  }
  const arities = wanted.flatMap(({ functionArity }) => functionArity ?? []);
  const wantsFunction = arities.length > 0 && arities.length + itemArities.length === wanted.length;
  return wantsFunction ? compileCallback(node, Math.max(...arities), scope) : compile(node, scope);
}

function wantedOnTheRight(callee: Binding): Arities[] {
  if (callee.kind === "builtin") {
    return callee.builtin.overloads.filter(takesTwo).map(({ parameters }) => aritiesOf(parameters[1].type));
  }
  if (callee.kind === "functions") {
    return callee.overloads.filter(takesTwo).map(({ parameters }) => parameters[1].type ?? {});
  }
  return [];
}

function takesTwo({ parameters }: { readonly parameters: readonly { readonly optional: boolean }[] }): boolean {
  return parameters.length > 1 && parameters.slice(2).every(({ optional }) => optional);
}

function aritiesOf(type: WeftType): Arities {
  const form = resolveForm(type);
  if (form.is === "array") return { itemArity: aritiesOf(form.item).functionArity };
  return form.is === "function" ? { functionArity: form.parameters.length } : {};
}
