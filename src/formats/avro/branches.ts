import { isInteger, kindOf, type Num, plain, type Value, type WeftObject } from "../../values";
import { logicalOf } from "./logical";
import type { AvroType } from "./types";

/** How well a branch of a union suits a value. Among equals, the schema's order decides. */
export const FIT = { none: 0, coerced: 1, loose: 2, near: 3, exact: 4 };

export function fitOf(type: AvroType): (value: Value) => number {
  const logical = "logicalType" in type ? logicalOf(type) : undefined;
  const scalar = (fits: (value: Value) => number): ((value: Value) => number) => {
    return (value) => (["Null", "Object", "Array", "Range"].includes(kindOf(value)) ? FIT.none : fits(value));
  };
  const ofKind = (kind: string, fit: number): ((value: Value) => number) =>
    scalar((value) => (kindOf(value) === kind ? fit : FIT.coerced));
  if (logical) {
    return (value) => (kindOf(value) === logical.kind ? FIT.exact : kindOf(value) === "Null" ? FIT.none : FIT.coerced);
  }
  switch (type.kind) {
    case "null":
      return (value) => (plain(value) === null ? FIT.exact : FIT.none);
    case "boolean":
      return ofKind("Boolean", FIT.exact);
    case "int":
    case "long":
      return scalar((value) =>
        kindOf(value) === "Number" && isInteger(plain(value) as Num) ? FIT.exact : FIT.coerced,
      );
    case "double":
      return ofKind("Number", FIT.near);
    case "float":
      return ofKind("Number", FIT.loose);
    case "string":
    case "enum":
      return ofKind("String", FIT.exact);
    case "bytes":
      return ofKind("Binary", FIT.exact);
    case "fixed":
      return ofKind("Binary", FIT.near);
    case "array":
      return (value) => (["Array", "Range"].includes(kindOf(value)) ? FIT.exact : FIT.none);
    case "record":
      return (value) => {
        if (kindOf(value) !== "Object") return FIT.none;
        const { shape, size } = (plain(value) as WeftObject).stored();
        const hasAll = shape.names.slice(0, size).every((key) => type.fields.some(({ name }) => name === key));
        return hasAll ? FIT.exact : FIT.loose;
      };
    default:
      return (value) => (kindOf(value) === "Object" ? FIT.near : FIT.none);
  }
}
