import { type Child, element } from "./dom";
import { iconButton } from "./icons";

/** Shows a modal dialog, which leaves the page again when it closes. */
export function openDialog(title: string, ...content: Child[]): HTMLDialogElement {
  const header = element(
    "header",
    {},
    element("h2", {}, title),
    iconButton("close", "Close", () => dialog.close()),
  );
  const dialog: HTMLDialogElement = element(
    "dialog",
    { "aria-label": title, closedby: "any" },
    header,
    element("div", {}, ...content),
  );
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector<HTMLElement>(":scope > div button")?.focus();
  return dialog;
}
