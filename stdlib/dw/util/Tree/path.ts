import {
  arrayOf,
  arrayType,
  kindType,
  type Namespace,
  oneOf,
  orNull,
  recordType,
  sharedShape,
  StoredObject,
  unionOf,
  type Value,
  type WeftArray,
} from "../../../../src/values";
import { NUMBER, STRING } from "../../../shared/types";

export type StepKind = "Object" | "Attribute" | "Array";

export const PathElement = recordType(
  {
    kind: oneOf("Object", "Attribute", "Array"),
    selector: unionOf(STRING, NUMBER),
    namespace: orNull(kindType("Namespace")),
  },
  { closed: true },
);

export const Path = arrayType(PathElement);

const ELEMENT = sharedShape(["kind", "selector", "namespace"]);

/** The last step of the way from the root to a node. The root itself has none. */
export class Step {
  constructor(
    readonly previous: Step | undefined,
    readonly kind: StepKind,
    readonly selector: string | number,
    readonly namespace?: Namespace,
  ) {}
}

export function stepToPair(previous: Step | undefined, kind: StepKind, object: StoredObject, index: number): Step {
  return new Step(previous, kind, object.nameAt(index), object.namespaceAt(index));
}

/** The whole way, as scripts see it. */
export function pathTo(last: Step | undefined): WeftArray {
  const elements: Value[] = [];
  for (let step = last; step; step = step.previous) {
    elements.push(new StoredObject(ELEMENT, [step.kind, step.selector, step.namespace ?? null]));
  }
  return arrayOf(elements.reverse());
}
