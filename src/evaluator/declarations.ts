import type { Block, Declaration, FunctionDeclaration, TypeDeclaration, VariableDeclaration } from "../../grammar";
import { Namespace, NativeFunction, type Value } from "../values";
import { compile } from "./compile";
import { foldedNumber } from "./folding";
import type { Code, Frame } from "./frame";
import { Definition } from "./functions/definition";
import { addImport } from "./imports";
import type { FunctionBinding, Scope } from "./scope";
import { errorAt } from "./site";
import { compileDeclaration, type DeclaredType } from "./types";

export interface Header {
  readonly scope: Scope;
  /** Computes the variables, in order. */
  readonly initialize: (frame: Frame) => void;
}

export function compileBlock(node: Block, outer: Scope, tailOf: FunctionBinding | undefined): Code {
  const { scope, initialize } = compileHeader(node.declarations, outer);
  const body = compile(node.body, scope, tailOf);
  return (frame) => {
    initialize(frame);
    return body(frame);
  };
}

/** Functions, types and namespaces are seen by the whole header; a variable, by those after it and by every lambda. */
export function compileHeader(declarations: readonly Declaration[], outer: Scope): Header {
  const imported = outer.nested();
  const scope = imported.nested();
  for (const node of declarations) {
    if (node.kind === "import") addImport(node, imported);
    if (node.kind === "ns") {
      scope.names.namespaces.set(node.name, { kind: "constant", value: new Namespace(node.name, node.uri) });
    }
  }
  const types = declarations.filter((node) => node.kind === "type").map((node) => declareType(node, scope));
  const functions = declarations.filter((node) => node.kind === "fun").map((node) => declareFunction(node, scope));
  const variables = declarations.filter((node) => node.kind === "var");
  const slots = variables.map((node) => declareVariable(node, scope));
  types.forEach(compileDeclaration);
  const signatureScopes = functions.map(({ definition }) => definition.compileSignature(scope));
  functions.forEach(({ definition, group }, index) => definition.compileBody(signatureScopes[index], group));

  for (const { name } of variables) scope.postpone(name);
  const values = variables.map((node) => {
    const code = compile(node.value, scope);
    scope.reveal(node.name);
    return isLazy(node) ? defer(code) : code;
  });
  const initialize = (frame: Frame): void => {
    for (let index = 0; index < values.length; index++) frame.set(slots[index], values[index](frame));
  };
  return { scope, initialize };
}

function isLazy({ annotations }: VariableDeclaration): boolean {
  return annotations.some(({ name }) => name.name === "Lazy");
}

/** What a deferred slot holds. */
export function deferred(compute: () => Value): Value {
  let value: Value | undefined;
  return new NativeFunction([], () => (value === undefined ? (value = compute()) : value));
}

function defer(code: Code): Code {
  return (frame) => deferred(() => code(frame));
}

function declareVariable(node: VariableDeclaration, scope: Scope): number {
  if (scope.names.values.has(node.name)) throw errorAt(node, "SYNTAX", `\`${node.name}\` is already declared`);
  const binding = scope.declare(node.name, isLazy(node) ? "deferred" : "variable");
  binding.number = foldedNumber(node.value, scope);
  scope.unit.noteVariable(node, binding);
  return binding.slot;
}

function declareType(node: TypeDeclaration, scope: Scope): DeclaredType & { is: "declared" } {
  const type = { is: "declared", node, scope } as const;
  scope.names.types.set(node.name, type);
  return type;
}

function declareFunction(node: FunctionDeclaration, scope: Scope): { definition: Definition; group: FunctionBinding } {
  const { name } = node;
  const earlier = scope.names.values.get(name);
  const group: FunctionBinding =
    earlier?.kind === "functions" ? earlier : { kind: "functions", name, layout: scope.layout, overloads: [] };
  const definition = new Definition(name, node.definition);
  group.overloads.push(definition);
  scope.names.values.set(name, group);
  return { definition, group };
}
