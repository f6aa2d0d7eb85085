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
