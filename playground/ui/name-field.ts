import { element } from "./dom";

/** A field that renames something once the new name is entered. `rename` gives its objection, if it has one. */
export function nameField(label: string, rename: (name: string) => string | undefined): HTMLInputElement {
  const field = element("input", {
    class: "name",
    "aria-label": label,
    title: label,
    spellcheck: "false",
    autocapitalize: "off",
  });
  field.oninput = () => field.setCustomValidity("");
  field.onchange = () => {
    field.setCustomValidity(rename(field.value.trim()) ?? "");
    field.reportValidity();
  };
  return field;
}

/** Shows the name in force, unless the user is typing another. */
export function showName(field: HTMLInputElement, name: string): void {
  if (document.activeElement === field) return;
  field.value = name;
  field.setCustomValidity("");
}
