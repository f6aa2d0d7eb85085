import { type Completion, insertCompletionText } from "@codemirror/autocomplete";
import { LIBRARY_PATHS, type LibraryEntry } from "../../src/tooling";
import { directiveInsertion, importsOf } from "../language/header";
import { library, qualifies } from "../language/library";
import { codeTokensOf } from "../language/tokens";
import { referenceCard } from "./reference";

const KEYWORDS =
  "and as case default do else false from fun if import input is match not null or output true type update var".split(
    " ",
  );

/** Inputs, the script's own names, keywords and the library. `at` is where the word being typed starts. */
export function nameOptions(script: string, at: number, inputNames: readonly string[]): Completion[] {
  const isImported = importsOf(script);
  const isImporting = /^\s*import\b/.test(script.slice(script.lastIndexOf("\n", at) + 1, at));
  const entries = library()
    .filter(({ declaration }) => /^\w/.test(declaration.name))
    .map((entry) =>
      isImporting || isImported(entry.module, entry.declaration.name) ? entryOption(entry) : importingOption(entry),
    );
  const inScope = entries.filter(({ apply }) => !apply).map(({ label }) => label);
  const taken = new Set([...inputNames, ...inScope, ...KEYWORDS]);
  const own = codeTokensOf(script).filter(
    ({ kind, text, start }) => kind === "name" && start !== at && /^\w/.test(text) && !taken.has(text),
  );
  return [
    ...inputNames.map((label) => ({ label, type: "variable", detail: "input", boost: 3 })),
    ...own.map(({ text }) => ({ label: text, type: "variable", boost: 2 })),
    ...KEYWORDS.map((label) => ({ label, type: "keyword" })),
    ...entries,
  ];
}

/** What may follow `qualifier::`: the members of a module, or the next part of a module's path. */
export function qualifiedOptions(qualifier: string): Completion[] {
  const below = LIBRARY_PATHS.filter((path) => path.startsWith(`${qualifier}::`));
  const members = library().filter(({ module }) => qualifies(qualifier, module));
  return [
    ...below.map((path) => ({ label: path.slice(qualifier.length + 2), type: "namespace" })),
    ...members.map(entryOption),
  ];
}

function entryOption(entry: LibraryEntry): Completion {
  const { declaration } = entry;
  return {
    label: declaration.name,
    type: "value" in declaration ? "constant" : "function",
    boost: 1,
    info: () => referenceCard(entry),
  };
}

/** Choosing it also adds its `import`. */
function importingOption(entry: LibraryEntry): Completion {
  const { module, declaration } = entry;
  return {
    ...entryOption(entry),
    detail: module,
    boost: -1,
    apply(view, { label }, from, to) {
      const changes = directiveInsertion(view.state.doc.toString(), `import ${declaration.name} from ${module}`);
      view.dispatch(insertCompletionText(view.state, label, from, to));
      view.dispatch({ changes, userEvent: "input.complete" });
    },
  };
}
