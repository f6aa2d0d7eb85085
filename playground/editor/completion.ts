import type { Completion, CompletionResult, CompletionSource } from "@codemirror/autocomplete";
import type { Outline } from "../engine/protocol";
import { tokensOf } from "../language/tokens";
import { directiveOptions } from "./complete-directives";
import { keyOptions } from "./complete-keys";
import { nameOptions, qualifiedOptions } from "./complete-names";

/** What completion needs to know beyond the text. */
export interface Surroundings {
  inputNames(): readonly string[];
  outline(): Promise<Outline | undefined>;
}

/** Picks what to offer by what stands before the word at the cursor. */
export function completionSource(surroundings: Surroundings): CompletionSource {
  return async ({ state, pos, explicit, view }): Promise<CompletionResult | null> => {
    const script = state.doc.toString();
    const line = script.slice(state.doc.lineAt(pos).from, pos);
    const word = /\w*$/.exec(line)?.[0] ?? "";
    const from = pos - word.length;
    const lead = line.slice(0, line.length - word.length);
    const offer = (options: readonly Completion[]): CompletionResult => ({ from, options, validFor: /^\w*$/ });

    const directive = directiveOptions(line, explicit);
    if (directive) return { from: pos - directive.typed.length, options: directive.options };
    const token = tokensOf(script).find(({ start, end }) => start < pos && pos <= end);
    if (token && /comment|string|escape|regex|temporal|number/.test(token.kind)) return null;

    const selector = /(?<!\b\d+)(\.\.?\*?|\.@)$/.exec(lead)?.[0];
    if (selector) {
      const inputs = await surroundings.outline();
      return inputs && view?.hasFocus
        ? offer(keyOptions(script.slice(0, from - selector.length), selector, inputs))
        : null;
    }
    const qualifier = /((?:\w+::)*\w+)::$/.exec(lead)?.[1];
    if (qualifier) return offer(qualifiedOptions(qualifier));
    const isDeclared = /\b(var|fun|type|ns)\s+$/.test(lead);
    return explicit || (word !== "" && !isDeclared)
      ? offer(nameOptions(script, from, surroundings.inputNames()))
      : null;
  };
}
