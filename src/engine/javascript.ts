import {
  arrayOf,
  Binary,
  drain,
  fromBigInt,
  fromDouble,
  isNumber,
  ObjectBuilder,
  plain,
  temporals,
  textOf,
  toDouble,
  type Value,
  WeftArray,
  WeftObject,
} from "../values";

export function fromJavaScript(value: unknown): Value {
  if (value === null || value === undefined) return null;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return fromDouble(value);
  if (typeof value === "bigint") return fromBigInt(value);
  if (value instanceof Uint8Array) return new Binary(value);
  if (value instanceof Date) return temporals().fromEpochMillis(value.getTime());
  if (Array.isArray(value)) return arrayOf(value.map(fromJavaScript));
  const builder = new ObjectBuilder();
  for (const [name, field] of Object.entries(value)) builder.add(name, fromJavaScript(field));
  return builder.build();
}

export function toJavaScript(annotated: Value): unknown {
  const value = plain(annotated);
  if (value === null || typeof value !== "object") return value;
  if (isNumber(value)) return toDouble(value);
  if (value instanceof WeftArray) return drain(value.cursor()).map(toJavaScript);
  if (value instanceof WeftObject) {
    return Object.fromEntries(drain(value.entries()).map((entry) => [entry.key.name, toJavaScript(entry.value)]));
  }
  return value instanceof Binary ? value.bytes : textOf(value);
}
