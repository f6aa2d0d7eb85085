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

/** That of an XML element which has none. */
export const NO_NAMESPACE = new Namespace("", "");

export class Key {
  constructor(
    readonly name: string,
    readonly namespace?: Namespace,
    readonly attributes?: StoredObject,
    /** It was read from XML, where `.#` gives an empty namespace rather than null. */
    readonly isElement = false,
  ) {}

  get kind(): "Key" {
    return "Key";
  }
}
