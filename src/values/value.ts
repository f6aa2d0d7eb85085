import type { WeftArray } from "./array/array";
import type { WeftFunction } from "./function";
import type { Num } from "./number";
import type { Key, Namespace } from "./object/key";
import type { StoredObject, WeftObject } from "./object/object";
import type { Regex } from "./regex";
import type { Temporal, TemporalKind } from "./temporal";
import type { WeftType } from "./type/type";

/** What `typeOf` answers. */
export type Kind =
  | "Null"
  | "Boolean"
  | "String"
  | "Number"
  | "Array"
  | "Range"
  | "Object"
  | "Key"
  | "Binary"
  | "Regex"
  | "Function"
  | "Type"
  | "Namespace"
  | "Uri"
  | TemporalKind;

export type Plain =
  | null
  | boolean
  | string
  | Num
  | WeftArray
  | WeftObject
  | Key
  | Binary
  | Regex
  | WeftFunction
  | WeftType
  | Namespace
  | Uri
  | Temporal;

export type Value = Plain | Annotated;

/** Gives the next item at each call, and `undefined` from the end on. */
export type Cursor<Item = Value> = () => Item | undefined;

export class Binary {
  constructor(readonly bytes: Uint8Array) {}

  get kind(): "Binary" {
    return "Binary";
  }
}

export class Uri {
  constructor(readonly text: string) {}

  get kind(): "Uri" {
    return "Uri";
  }
}

/** A value with what the few carry: the key it was selected by (for `.@` and `.#`) or metadata (for `.^`). */
export class Annotated {
  constructor(
    readonly value: Plain,
    readonly key: Key | undefined,
    readonly metadata: StoredObject | undefined,
  ) {}
}

export function plain(value: Value): Plain {
  return typeof value === "object" && value instanceof Annotated ? value.value : value;
}

export function metadataOf(value: Value): StoredObject | undefined {
  return value instanceof Annotated ? value.metadata : undefined;
}

/** The key that a value is, or else the one that it was selected by. */
export function keyOf(value: Value): Key | undefined {
  if (kindOf(value) === "Key") return plain(value) as Key;
  return value instanceof Annotated ? value.key : undefined;
}

export function withMetadata(value: Value, metadata: StoredObject): Annotated {
  return new Annotated(plain(value), value instanceof Annotated ? value.key : undefined, metadata);
}

export function withKey(value: Value, key: Key): Annotated {
  return new Annotated(plain(value), key, metadataOf(value));
}

export function withoutKey(value: Value): Value {
  if (typeof value !== "object" || !(value instanceof Annotated) || !value.key) return value;
  return value.metadata ? new Annotated(value.value, undefined, value.metadata) : value.value;
}

export function kindOf(value: Value): Kind {
  switch (typeof value) {
    case "string":
      return "String";
    case "number":
      return "Number";
    case "boolean":
      return "Boolean";
    default:
      if (value === null) return "Null";
      return value instanceof Annotated ? kindOf(value.value) : value.kind;
  }
}
