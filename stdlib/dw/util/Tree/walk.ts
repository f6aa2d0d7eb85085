import {
  arrayOf,
  asArray,
  buildLeniently,
  EMPTY_OBJECT,
  kindOf,
  ObjectBuilder,
  plain,
  type StoredObject,
  type Value,
  type WeftArray,
  WeftObject,
} from "../../../../src/values";
import { findFirst } from "../../prelude/collections/cursors";
import { filterPairs } from "../../prelude/collections/pairs";
import { Step, type StepKind, stepToPair } from "./path";

export type Visitor<Result> = (node: Value, step: Step | undefined) => Result;

/** Nothing for a leaf, which a range is. */
function branchOf(node: Value): WeftArray | StoredObject | undefined {
  const value = plain(node);
  if (value instanceof WeftObject) return value.stored();
  return kindOf(value) === "Array" ? asArray(value) : undefined;
}

export function mapLeaves(node: Value, transform: Visitor<Value>, step?: Step): Value {
  const branch = branchOf(node);
  if (!branch) return transform(node, step);
  if (branch instanceof WeftObject) return mapLeavesOfPairs(branch, "Object", transform, step);
  return arrayOf(branch.toArray().map((item, index) => mapLeaves(item, transform, new Step(step, "Array", index))));
}

function mapLeavesOfPairs(object: StoredObject, kind: StepKind, transform: Visitor<Value>, step?: Step): WeftObject {
  return buildLeniently((mapped) => {
    for (let index = 0; index < object.size; index++) {
      const attributes = object.attributesAt(index);
      // Here, unlike in the other walks, the reference engine leaves an attribute's own element out of its path.
      const newAttributes = attributes
        ? mapLeavesOfPairs(attributes, "Attribute", transform, step).stored()
        : noAttributes(kind);
      const value = mapLeaves(object.selectAt(index), transform, stepToPair(step, kind, object, index));
      mapped.add(object.nameAt(index), value, object.namespaceAt(index), newAttributes);
    }
  });
}

/** A rebuilt element has an empty list of attributes where it had none, which `.@` and `==` can tell. */
function noAttributes(kind: StepKind): StoredObject | undefined {
  return kind === "Object" ? EMPTY_OBJECT : undefined;
}

/** Tests each node below `node`, a parent before its children. */
export function filterNodes(node: Value, keeps: Visitor<boolean>, step?: Step): Value {
  const branch = branchOf(node);
  if (!branch) return node;
  if (branch instanceof WeftObject) return filterNodesOfPairs(branch, keeps, step);
  const kept: Value[] = [];
  for (const [index, item] of branch.toArray().entries()) {
    const itemStep = new Step(step, "Array", index);
    if (keeps(item, itemStep)) kept.push(filterNodes(item, keeps, itemStep));
  }
  return arrayOf(kept);
}

function filterNodesOfPairs(object: StoredObject, keeps: Visitor<boolean>, step?: Step): StoredObject {
  const kept = new ObjectBuilder();
  for (let index = 0; index < object.size; index++) {
    const pairStep = stepToPair(step, "Object", object, index);
    if (!keeps(object.selectAt(index), pairStep)) continue;
    const attributes = object.attributesAt(index);
    const keptAttributes =
      attributes &&
      filterPairs(attributes, (at) =>
        keeps(attributes.selectAt(at), stepToPair(pairStep, "Attribute", attributes, at)),
      );
    const value = filterNodes(object.valueAt(index), keeps, pairStep);
    kept.add(
      object.nameAt(index),
      value,
      object.namespaceAt(index),
      keptAttributes?.isEmpty ? undefined : keptAttributes,
    );
  }
  return kept.build();
}

/** Tests the nodes below `root`, or `root` itself if it is a leaf. */
export function hasNode(root: Value, matches: Visitor<boolean>): boolean {
  return branchOf(root) ? hasNodeBelow(root, matches) : matches(root, undefined);
}

function hasNodeBelow(node: Value, matches: Visitor<boolean>, step?: Step): boolean {
  const branch = branchOf(node);
  if (!branch) return false;
  const holds = (child: Value, childStep: Step): boolean =>
    matches(child, childStep) || hasNodeBelow(child, matches, childStep);
  if (!(branch instanceof WeftObject)) {
    return findFirst(branch.cursor(), (item, index) => holds(item, new Step(step, "Array", index))) !== undefined;
  }
  return somePair(branch, "Object", step, (index, pairStep) => {
    if (holds(branch.valueAt(index), pairStep)) return true;
    const attributes = branch.attributesAt(index);
    return (
      !!attributes &&
      somePair(attributes, "Attribute", pairStep, (at, attributeStep) => matches(attributes.valueAt(at), attributeStep))
    );
  });
}

function somePair(
  object: StoredObject,
  kind: StepKind,
  step: Step | undefined,
  matches: (index: number, step: Step) => boolean,
): boolean {
  for (let index = 0; index < object.size; index++) {
    if (matches(index, stepToPair(step, kind, object, index))) return true;
  }
  return false;
}
