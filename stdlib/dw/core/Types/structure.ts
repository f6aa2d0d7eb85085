import { ANY, type TypeForm, resolveForm, WeftType } from "../../../../src/values";

export type Structure = Exclude<TypeForm, { is: "reference" }>;

/** The form behind any names, with bare `Array` and `Object` spelled out. */
export function structureOf(type: WeftType): Structure {
  const form = resolveForm(type);
  if (form.is !== "kind") return form;
  if (form.kind === "Array") return { is: "array", item: ANY };
  if (form.kind === "Object") return { is: "object", fields: [], closed: false, ordered: false };
  return form.kind === "Function" ? { is: "function", parameters: [], result: ANY } : form;
}

/** A name met inside another type. The name by which a script itself spells a type does not count as a reference. */
export class InnerReference extends WeftType {}

export function asPart(type: WeftType): WeftType {
  return type.form.is === "reference" ? new InnerReference(type.form, type.metadata) : type;
}
