import { equal } from "../../../values";
import type { Element } from "../schema/model";
import { type Dialect, holdsBytes } from "./codec";

/** The positions of an element that holds its `tagValue`. */
export function rawTag({ tag = "", length, codec }: Element, dialect: Dialect): string {
  return tag.length === length && codec.family === "number" ? tag : codec.write(tag, dialect);
}

/** A numeric tag matches however it is padded. */
export function holdsTag(raw: string, element: Element, dialect: Dialect): boolean {
  const { codec, tag = "" } = element;
  if (!holdsBytes(codec) && raw.trim() === tag.trim()) return true;
  if (raw.length < element.length) return false;
  const value = codec.read(raw, dialect);
  if (codec.family === "string") return value === tag;
  const expected = codec.read(rawTag(element, dialect), dialect);
  return value !== undefined && expected !== undefined && equal(value, expected);
}
