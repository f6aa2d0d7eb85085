import { convert, kindOf, metadataOf, plain, type Value } from "../../values";
import { Unwritable } from "../unwritable";

/** A single value as the flat formats write it: by the `format`, `locale` or `base` that it carries, if any. */
export function scalarText(value: Value, holder: string): string {
  const text = convert(value, "String", metadataOf(value));
  if (typeof text === "string") return text;
  throw new Unwritable(`${holder} cannot hold a value of type ${kindOf(value)}`);
}

/** As `scalarText`, with null as no text. */
export function textOrBlank(value: Value, holder: string): string {
  return plain(value) === null ? "" : scalarText(value, holder);
}
