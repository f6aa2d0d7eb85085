import { textOf } from "../question";
import type { Outcome } from "./verdict";

/** Differences that are meant. They still count as differences, but are not printed one by one. */
const REASONS: readonly { reason: string; script?: RegExp; input?: RegExp; reference?: RegExp; weft?: RegExp }[] = [
  { reason: "The reference engine writes a key that is no XML name", weft: /^fails: .* is not an XML name/ },
  { reason: "With `deferred`, the reference engine hides a failure", script: /deferred(=|: )true/, weft: /^fails: / },
  { reason: "The reference engine runs a dw header together", reference: /^%dw 2.0ns/ },
  {
    reason: "With `duplicateKeyAsArray`, the reference engine empties what it read from JSON",
    script: /duplicateKeyAsArray=true[^]*payload/,
    reference: /[[{]\s+[\]}]/,
    input: /^{"payload.json"/,
  },
  {
    reason: "Weft takes a backslash as text where an escape would leave a CSV row short",
    input: /^{"payload.csv".*\\\\,/,
  },
  {
    reason: "With `streaming`, the reference engine reads malformed JSON",
    script: /json", {streaming: true/,
    weft: /^fails: /,
  },
  { reason: "Weft has no `astMode`, which lays out the engine's own tree", script: /astMode: true/ },
];

export function reasonFor({ question, reference, weft }: Outcome): string | undefined {
  if ("error" in weft && weft.crashed) return undefined;
  return REASONS.find(
    (known) =>
      (known.script?.test(question.script) ?? true) &&
      (known.input?.test(JSON.stringify(question.inputs ?? {})) ?? true) &&
      (known.reference?.test(textOf(reference)) ?? true) &&
      (known.weft?.test(textOf(weft)) ?? true),
  )?.reason;
}
