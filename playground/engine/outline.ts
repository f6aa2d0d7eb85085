import { WeftError } from "../../src/index";
import { type Cursor, kindOf, plain, type Value, WeftArray, WeftObject } from "../../src/tooling";
import type { Work } from "../work/work";
import { LIMITS, type Outline } from "./protocol";
import { hostOf, inputsOf, scriptReading } from "./setting";

/** So many of each array's items, and of each object's pairs, stand for the rest. */
const SAMPLE_SIZE = 300;
const DEEPEST = 24;

function emptyOutline(): Outline {
  return { type: "Null", keys: new Map(), attributes: new Set() };
}

export function outline(work: Work): Outline {
  const root = emptyOutline();
  for (const [name, input] of Object.entries(inputsOf(work))) {
    try {
      const script = scriptReading(work, name);
      const execution = script.start({ limits: LIMITS, host: hostOf(work) });
      script.step(execution, () => absorb(childOf(root, name), script.readInput(execution, name, input, false), 0));
    } catch (error) {
      // A malformed input offers the keys that came before its fault.
      if (!(error instanceof WeftError)) throw error;
    }
  }
  return root;
}

function childOf({ keys }: Outline, name: string): Outline {
  const child = keys.get(name) ?? emptyOutline();
  keys.set(name, child);
  return child;
}

function absorb(target: Outline, annotated: Value, depth: number): void {
  const value = plain(annotated);
  if (value !== null) target.type = kindOf(value);
  if (depth === DEEPEST) return;
  if (value instanceof WeftArray) {
    for (const item of sample(value.cursor())) absorb(target, item, depth + 1);
    target.type = "Array";
  } else if (value instanceof WeftObject) {
    for (const { key, value: field } of sample(value.entries())) {
      const child = childOf(target, key.name);
      if (key.attributes) for (const entry of sample(key.attributes.entries())) child.attributes.add(entry.key.name);
      absorb(child, field, depth + 1);
    }
  }
}

function* sample<Item>(next: Cursor<Item>): Generator<Item> {
  for (let count = 0, item; count < SAMPLE_SIZE && (item = next()) !== undefined; count++) yield item;
}
