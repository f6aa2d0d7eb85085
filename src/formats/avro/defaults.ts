import { arrayOf, Binary, fromDouble, ObjectBuilder, type Value } from "../../values";
import type { AvroType, Field } from "./types";

/** What a record that lacks the field is written with: its default, or else null if it takes null. */
export function fallbackOf({ type, default: json }: Field): Value | undefined {
  if (json !== undefined) return fromJson(json, type);
  return branchesOf(type).some(({ kind }) => kind === "null") ? null : undefined;
}

function branchesOf(type: AvroType): readonly AvroType[] {
  return type.kind === "union" ? type.branches : [type];
}

/** A schema spells bytes as a string with one character for each. */
function fromJson(json: unknown, declared: AvroType | undefined): Value {
  const type = declared && branchesOf(declared).find(({ kind }) => kind !== "null");
  if (typeof json === "number") return fromDouble(json);
  if (typeof json === "string" && (type?.kind === "bytes" || type?.kind === "fixed")) {
    return new Binary(Uint8Array.from(json, (character) => character.charCodeAt(0)));
  }
  if (typeof json !== "object" || json === null) return json as string | boolean | null;
  if (Array.isArray(json)) {
    return arrayOf(json.map((item) => fromJson(item, type?.kind === "array" ? type.items : undefined)));
  }
  const object = new ObjectBuilder();
  for (const [name, item] of Object.entries(json)) {
    const field = type?.kind === "record" ? type.fields.find((candidate) => candidate.name === name) : undefined;
    object.add(name, fromJson(item, type?.kind === "map" ? type.values : field?.type));
  }
  return object.build();
}
