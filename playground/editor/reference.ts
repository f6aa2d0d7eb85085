import { hoverTooltip } from "@codemirror/view";
import { type LibraryEntry, signaturesOf } from "../../src/tooling";
import { findEntry } from "../language/library";
import { tokensOf } from "../language/tokens";
import { element, withCode } from "../ui/dom";

const MOST_SIGNATURES = 5;

/** A library entry as completion and hover show it. */
export function referenceCard({ module, declaration }: LibraryEntry): HTMLElement {
  const signatures = signaturesOf(declaration);
  const more = signatures.length - MOST_SIGNATURES;
  const [expression, result] = declaration.example;
  return element(
    "div",
    { class: "reference" },
    element("header", {}, element("strong", {}, declaration.name), element("span", {}, module)),
    element("p", {}, ...withCode(declaration.summary)),
    ...signatures
      .slice(0, MOST_SIGNATURES)
      .map((signature) => element("pre", { class: "signature" }, ...coloured(signature))),
    more > 0 && element("p", { class: "muted" }, `and ${more} more`),
    element("pre", { class: "example" }, ...coloured(`${expression}\n// ${result}`)),
  );
}

function coloured(code: string): (HTMLElement | string)[] {
  return tokensOf(code).flatMap(({ kind, text, start }, index, tokens) => [
    code.slice(tokens[index - 1]?.end ?? 0, start),
    element("span", { class: `token-${kind}` }, text),
  ]);
}

export const hover = hoverTooltip(
  ({ state }, position) => {
    const script = state.doc.toString();
    const token = tokensOf(script).find(
      ({ kind, start, end }) => /name|operator/.test(kind) && start <= position && position <= end,
    );
    if (!token) return null;
    const line = state.doc.lineAt(token.start);
    const qualifier = /(\w+::)+$/.exec(script.slice(line.from, token.start))?.[0] ?? "";
    const entry = findEntry(script, qualifier + token.text);
    return entry ? { pos: token.start, end: token.end, create: () => ({ dom: referenceCard(entry) }) } : null;
  },
  { hideOnChange: true },
);
