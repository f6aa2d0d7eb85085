import { openDialog } from "./dialog";
import { element } from "./dom";

export interface Commands {
  run(): void;
  download(): void;
  goToError(): void;
  focusPane(step: 1 | -1): void;
}

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

const HELP = [
  ["F6", "Go to the next pane, or with Shift to the previous one"],
  ["F8", "Go to the error"],
  [`${MODIFIER} Enter`, "Run again"],
  [`${MODIFIER} S`, "Download the output"],
  ["Ctrl Space", "Complete a name, a key or a format"],
  [`${MODIFIER} /`, "Comment lines out or in"],
  [`${MODIFIER} F`, "Find and replace"],
  ["Esc Tab", "Leave an editor, where Tab alone indents"],
];

/** These come before the editors' own keys. */
export function bindShortcuts(commands: Commands): void {
  const keys: Readonly<Record<string, () => void>> = {
    F6: () => commands.focusPane(1),
    "Shift-F6": () => commands.focusPane(-1),
    F8: commands.goToError,
    "Mod-Enter": commands.run,
    "Mod-s": commands.download,
  };
  const listener = (event: KeyboardEvent): void => {
    const name = `${event.ctrlKey || event.metaKey ? "Mod-" : ""}${event.shiftKey ? "Shift-" : ""}${event.key}`;
    if (event.altKey || !Object.hasOwn(keys, name) || document.querySelector("dialog")) return;
    event.preventDefault();
    event.stopPropagation();
    keys[name]();
  };
  addEventListener("keydown", listener, { capture: true });
}

export function openHelp(): void {
  const rows = HELP.flatMap(([keys, effect]) => [
    element("dt", {}, ...keys.split(" ").map((key) => element("kbd", {}, key))),
    element("dd", {}, effect),
  ]);
  openDialog(
    "Help",
    element(
      "p",
      {},
      "Scripts run in this page, so your data never leaves your machine. Drop a file to use it as an input.",
    ),
    element("dl", { class: "keys" }, ...rows),
  );
}
