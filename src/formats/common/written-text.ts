import { convert, EMPTY_OBJECT, kindOf, metadataOf, plain, Temporal, temporals, type Value } from "../../values";
import { Unwritable } from "../unwritable";

/** The text that a writer gives a simple value: that of `as String`, but a date keeps the format it was given. */
export function writtenText(annotated: Value, formatName: string): string {
  const value = plain(annotated);
  if (value instanceof Temporal) return temporals().format(value, metadataOf(annotated) ?? EMPTY_OBJECT);
  const text = convert(annotated, "String");
  if (typeof text === "string") return text;
  const kind = kindOf(value);
  throw new Unwritable(`${formatName} cannot hold ${/^[AO]/.test(kind) ? "an" : "a"} ${kind} here`);
}

/** A value as CSV and plain text write it: by the `format`, `locale` or `base` that it carries, and null as nothing. */
export function labelledText(value: Value, formatName: string): string {
  if (plain(value) === null) return "";
  const text = convert(value, "String", metadataOf(value));
  return typeof text === "string" ? text : writtenText(value, formatName);
}
