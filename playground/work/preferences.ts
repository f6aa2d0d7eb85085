// Small settings that the page can do without, as it must when the browser denies it storage.
const SCOPES = { theme: "localStorage", shown: "sessionStorage" } as const;

type Preference = keyof typeof SCOPES;

export function recall(name: Preference): string | undefined {
  try {
    return window[SCOPES[name]].getItem(`weft-playground.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    window[SCOPES[name]].setItem(`weft-playground.${name}`, value);
  } catch {
    // The setting then lasts until the page is left.
  }
}
