import { type FieldType, kindType, unionOf, WeftType } from "../../../src/values";

// Shorthands for the types that modules export.

export function arrayType(item: WeftType): WeftType {
  return new WeftType({ is: "array", item });
}

export function recordType(fields: Readonly<Record<string, WeftType>>, { closed = false } = {}): WeftType {
  const toField = ([name, type]: [string, WeftType]): FieldType => ({
    name,
    type,
    namespace: undefined,
    attributes: [],
    optional: false,
    repeated: false,
  });
  return new WeftType({ is: "object", fields: Object.entries(fields).map(toField), closed, ordered: false });
}

export function orNull(type: WeftType): WeftType {
  return unionOf(type, kindType("Null"));
}
