import { unionOf, WeftType } from "../../../src/values";

/** `"a" | "b"` */
export function oneOf(...words: readonly string[]): WeftType {
  return unionOf(...words.map((value) => new WeftType({ is: "literal", value })));
}

/** `{a?: A, b?: B}` */
export function withOptionalFields(types: Readonly<Record<string, WeftType>>): WeftType {
  const usual = { namespace: undefined, attributes: [], optional: true, repeated: false };
  const fields = Object.entries(types).map(([name, type]) => ({ ...usual, name, type }));
  return new WeftType({ is: "object", fields, closed: false, ordered: false });
}
