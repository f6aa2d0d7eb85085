import type { Block, Declaration, FunctionDeclaration, ImportDeclaration, VariableDeclaration } from "../../grammar";
import { didYouMean, Namespace, NativeFunction, type Value } from "../values";
import { compile } from "./compile";
import { foldedNumber } from "./folding";
import type { Code, Frame } from "./frame";
import { Definition } from "./functions/definition";
import type { FunctionBinding, Names, Scope } from "./scope";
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
  const types: (DeclaredType & { is: "declared" })[] = [];
  for (const node of declarations) {
    if (node.kind === "import") addImport(node, imported);
    if (node.kind === "ns")
      scope.names.namespaces.set(node.name, { kind: "constant", value: new Namespace(node.name, node.uri) });
    if (node.kind === "type") scope.names.types.set(node.name, types[types.push({ is: "declared", node, scope }) - 1]);
  }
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

function addImport(node: ImportDeclaration, scope: Scope): void {
  const module = scope.unit.module(node.module, node);
  if (node.names === undefined)
    return scope.addModule(node.alias ?? (node.module.split("::").at(-1) as string), module);
  if (node.names === "*") return module.keys().forEach((name) => copyName(module, name, scope.names, name, false));
  for (const imported of node.names) {
    const { name, alias } = imported;
    if (!module.has(name)) {
      throw errorAt(
        imported,
        "UNKNOWN_NAME",
        `The module ${node.module} has no \`${name}\`.${didYouMean(name, module.keys())}`,
      );
    }
    copyName(module, name, scope.names, alias ?? name, true);
  }
}

/** Of two modules imported whole, the first keeps a name that both have. */
function copyName(from: Names, name: string, to: Names, alias: string, overrides: boolean): void {
  const copy = <Meaning>(source: Map<string, Meaning>, target: Map<string, Meaning>): void => {
    const meaning = source.get(name);
    if (meaning && (overrides || !target.has(alias))) target.set(alias, meaning);
  };
  copy(from.values, to.values);
  copy(from.types, to.types);
  copy(from.namespaces, to.namespaces);
}
