// Reading the objects that scripts give to built-ins as options and records.
import {
  asObject,
  asString,
  EMPTY_OBJECT,
  plain,
  type Plain,
  type StoredObject,
  type Value,
  WeftFunction,
  WeftObject,
} from "../../src/values";

export function ifObject(annotated: Value): StoredObject | undefined {
  const value = plain(annotated);
  return value instanceof WeftObject ? value.stored() : undefined;
}

/** Null when the field is missing. */
export function fieldIn(object: StoredObject, name: string): Plain {
  return plain(object.get(name) ?? null);
}

/** Fails when the field is missing. */
export function textIn(object: StoredObject, name: string): string {
  return asString(object.get(name) ?? null);
}

/** Empty when the field is missing. */
export function objectIn(object: StoredObject, name: string): StoredObject {
  return asObject(object.get(name) ?? EMPTY_OBJECT).stored();
}

export function functionIn(object: StoredObject, name: string): WeftFunction | undefined {
  const value = fieldIn(object, name);
  return value instanceof WeftFunction ? value : undefined;
}
