import { type EditorState, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { importsOf } from "../language/header";
import { library } from "../language/library";
import { tokensOf } from "../language/tokens";

/** The lexer reads the whole text at each keystroke, which beyond this length would slow typing. */
const LONGEST_HIGHLIGHTED = 200_000;

/** Colours DataWeave by the engine's own lexer. */
export const highlighting = StateField.define<DecorationSet>({
  create: decorate,
  update: (decorations, transaction) => (transaction.docChanged ? decorate(transaction.state) : decorations),
  provide: (field) => EditorView.decorations.from(field),
});

function decorate({ doc }: EditorState): DecorationSet {
  if (doc.length > LONGEST_HIGHLIGHTED) return Decoration.none;
  const script = doc.toString();
  const isImported = importsOf(script);
  const entries = library().filter(({ module, declaration }) => isImported(module, declaration.name));
  const builtins = new Set(entries.map(({ declaration }) => declaration.name));
  const marks = tokensOf(script)
    .filter(({ start, end }) => start < end)
    .map(({ kind, text, start, end }) => {
      const shade = kind === "name" && builtins.has(text) ? "builtin" : kind;
      return Decoration.mark({ class: `token-${shade}` }).range(start, end);
    });
  return Decoration.set(marks);
}
