import { convert, metadataOf, plain, type Value } from "../../values";
import { writtenText } from "../written-text";

/** A value as CSV and plain text write it: by the `format`, `locale` or `base` that it carries, and null as nothing. */
export function labelledText(value: Value, formatName: string): string {
  if (plain(value) === null) return "";
  const text = convert(value, "String", metadataOf(value));
  return typeof text === "string" ? text : writtenText(value, formatName);
}
