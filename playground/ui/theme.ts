import { recall, remember } from "../work/preferences";

/** Until the user chooses, the page follows the system. */
export function restoreTheme(): void {
  document.documentElement.style.colorScheme = recall("theme") ?? "";
}

export function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
  remember("theme", style.colorScheme);
}
