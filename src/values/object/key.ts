import type { StoredObject } from "./object";

export class Namespace {
  constructor(
    readonly prefix: string,
    readonly uri: string,
  ) {}

  get kind(): "Namespace" {
    return "Namespace";
  }
}

/** That of an XML element which has none. A key that never was an element has no namespace at all. */
export const NO_NAMESPACE = new Namespace("", "");

export class Key {
  constructor(
    readonly name: string,
    readonly namespace?: Namespace,
    readonly attributes?: StoredObject,
  ) {}

  get kind(): "Key" {
    return "Key";
  }
}
