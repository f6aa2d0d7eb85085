import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { completionSource, type Surroundings } from "./completion";
import { highlighting } from "./highlighting";
import { hover } from "./reference";

/** All that the editor knows of scripts and modules. */
export function dataWeave(surroundings: Surroundings): Extension {
  return [
    highlighting,
    hover,
    autocompletion({ override: [completionSource(surroundings)], icons: true }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
    EditorView.lineWrapping,
    EditorState.languageData.of(() => [{ commentTokens: { line: "//", block: { open: "/*", close: "*/" } } }]),
  ];
}
