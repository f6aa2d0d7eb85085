import { describeValue } from "../describe";
import type { FieldType, WeftType } from "./type";

/** A type as `as String` and the writers print it. */
export function typeName({ form }: WeftType): string {
  switch (form.is) {
    case "any":
      return "Any";
    case "nothing":
      return "Nothing";
    case "kind":
      return form.kind;
    case "array":
      return "Array";
    case "object":
      return `{${form.fields.map(fieldName).join(", ")}}`;
    case "function":
      return `(${form.parameters.map(({ type }) => typeName(type)).join(", ")}) -> ${typeName(form.result)}`;
    case "union":
      return form.members.map(typeName).join(" | ");
    case "intersection":
      return form.members.map(typeName).join(" & ");
    case "literal":
      return describeValue(form.value);
    case "reference":
      return form.name;
  }
}

function fieldName({ name = "_", optional, repeated, type }: FieldType): string {
  return `${name}${repeated ? "*" : ""}${optional ? "?" : ""}: ${typeName(type)}`;
}
