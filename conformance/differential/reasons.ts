import { textOf } from "../question";
import type { Outcome } from "./verdict";

/** Differences that are meant, known by Weft's answer. They still count as differences, but are not printed one by one. */
const REASONS: readonly [weftAnswer: RegExp, reason: string][] = [
  [/^fails: .* is not an XML name/, "The reference engine writes a key that is no XML name"],
];

export function reasonFor({ weft }: Outcome): string | undefined {
  return REASONS.find(([answer]) => answer.test(textOf(weft)))?.[1];
}
