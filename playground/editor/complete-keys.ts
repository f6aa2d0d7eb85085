import type { Completion } from "@codemirror/autocomplete";
import type { Outline } from "../engine/protocol";
import { descendantsOf, outlineAtEnd } from "../language/keys";
import { stringLiteral } from "../language/tokens";

/** What may follow `selector` at the end of `script`. Where the subject cannot be traced, every key of the inputs. */
export function keyOptions(script: string, selector: string, inputs: Outline): Completion[] {
  const subject = outlineAtEnd(script, inputs);
  if (selector === ".@") return [...(subject?.attributes ?? [])].map((name) => option(name, "attribute"));
  const roots = subject ? [subject] : [...inputs.keys.values()];
  const keys =
    subject && !selector.startsWith("..") ? subject.keys : new Map(roots.flatMap((root) => [...descendantsOf(root)]));
  return [...keys].map(([name, { type }]) => option(name, type));
}

function option(label: string, detail: string): Completion {
  return { label, detail, type: "property", apply: /^[A-Za-z]\w*$/.test(label) ? label : stringLiteral(label) };
}
