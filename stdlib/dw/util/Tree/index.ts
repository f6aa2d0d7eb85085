import {
  asObject,
  asString,
  type Builtin,
  type Constant,
  describe,
  isTemporalKind,
  kindOf,
  type LibraryModule,
  overload,
  p,
  plain,
  type Value,
  type WeftArray,
  WeftError,
  type WeftFunction,
} from "../../../../src/values";
import { Path, PathElement, pathTo, type StepKind } from "./path";
import { filterNodes, hasNode, mapLeaves, type Visitor } from "./walk";

function fieldOf(element: Value, name: string): Value {
  return plain(asObject(element).stored().get(name) ?? null);
}

function selectorText(element: Value): string {
  const selector = asString(fieldOf(element, "selector"));
  switch (fieldOf(element, "kind")) {
    case "Object":
      return `.${selector}`;
    case "Attribute":
      return `.@${selector}`;
    case "Array":
      return `[${selector}]`;
    default:
      throw new WeftError("ARGUMENT", `${describe(element)} is not a path element`);
  }
}

function endsIn(path: WeftArray, kind: StepKind): boolean {
  const last = path.toArray().at(-1);
  return last !== undefined && fieldOf(last, "kind") === kind;
}

function isSimple(node: Value): boolean {
  const kind = kindOf(node);
  return kind === "String" || kind === "Number" || kind === "Boolean" || kind === "Null" || isTemporalKind(kind);
}

function testBy(criteria: WeftFunction): Visitor<boolean> {
  return (node, step) => criteria.test(node, pathTo(step));
}

/** Filters the simple values that are reached by one of `kinds`, and keeps all else. */
function filterLeaves(...kinds: StepKind[]): (root: Value, criteria: WeftFunction) => Value {
  return (root, criteria) =>
    filterNodes(
      root,
      (node, step) => !step || !kinds.includes(step.kind) || !isSimple(node) || criteria.test(node, pathTo(step)),
    );
}

const STEPS: Readonly<Record<StepKind, string>> = {
  Array: "an array's item",
  Attribute: "an attribute",
  Object: "an object's field",
};
const KINDS = Object.keys(STEPS) as StepKind[];

const constantName = (kind: StepKind): string => `${kind.toUpperCase()}_TYPE`;

const path = p.array("path", "Path");
const tree = p.any("value");
const criteria = p.callback("criteria", ["value", "path"], "Boolean");

const constants = KINDS.map((kind): Constant => ({
  name: constantName(kind),
  summary: `The \`kind\` of a path element that selects ${STEPS[kind]}.`,
  example: [constantName(kind), `"${kind}"`],
  value: kind,
}));

const pathTests = KINDS.map((kind): Builtin => ({
  name: `is${kind}Type`,
  summary: `Whether a path ends at ${STEPS[kind]}.`,
  example: [
    `is${kind}Type([{ kind: ${constantName(kind)}, selector: ${kind === "Array" ? 0 : '"id"'}, namespace: null }])`,
    "true",
  ],
  overloads: [overload([path], "Boolean", (elements) => endsIn(elements, kind))],
}));

const functions: Builtin[] = [
  ...pathTests,
  {
    name: "asExpressionString",
    summary: "Writes a path as selectors.",
    example: ["{ tags: [true] } mapLeafValues asExpressionString($$)", '{ tags: [".tags[0]"] }'],
    overloads: [overload([path], "String", (elements) => elements.toArray().map(selectorText).join(""))],
  },
  {
    name: "filterArrayLeafs",
    summary: "Removes, from the arrays at any depth, the simple values and nulls that fail a test.",
    example: ["{ a: [1, null], b: null } filterArrayLeafs $ != null", "{ a: [1], b: null }"],
    overloads: [overload([tree, criteria], "Any", filterLeaves("Array"))],
  },
  {
    name: "filterObjectLeafs",
    summary: "Removes, from the objects and attributes at any depth, the simple values and nulls that fail a test.",
    example: ["{ a: [1, null], b: null } filterObjectLeafs $ != null", "{ a: [1, null] }"],
    overloads: [overload([tree, criteria], "Any", filterLeaves("Object", "Attribute"))],
  },
  {
    name: "filterTree",
    summary: "Removes the nodes at any depth that fail a test. A parent is tested before its children.",
    example: ['{ a: ["x", ""], b: {} } filterTree !isEmpty($)', '{ a: ["x"] }'],
    overloads: [overload([tree, criteria], "Any", (root, keeps) => filterNodes(root, testBy(keeps)))],
  },
  {
    name: "mapLeafValues",
    summary: "Replaces each value at any depth that is neither an array nor an object.",
    example: ["{ a: 1, b: [2, { c: 3 }] } mapLeafValues $ * 2", "{ a: 2, b: [4, { c: 6 }] }"],
    overloads: [
      overload([tree, p.callback("callback", ["value", "path"])], "Any", (root, callback) =>
        mapLeaves(root, (leaf, step) => callback.call(leaf, pathTo(step))),
      ),
    ],
  },
  {
    name: "nodeExists",
    summary: "Whether a node at any depth passes a test.",
    example: ["{ a: [{ b: 7 }] } nodeExists $ == 7", "true"],
    overloads: [overload([tree, criteria], "Boolean", (root, matches) => hasNode(root, testBy(matches)))],
  },
];

export const library: LibraryModule = {
  summary: "Walking a value as a tree, with the path to each node.",
  functions,
  constants,
  types: { Path, PathElement },
};
