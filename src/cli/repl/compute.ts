import { ConsArray, type Cursor, plain, type Value, WeftArray, WeftObject } from "../../tooling";

const MOST_MS = 2000;

/**
 * Computes what is lazy in values, so that a variable fails in its own entry and no later one can leave it half done.
 * An array may be endless, so what takes too long stays lazy.
 */
export function computeAhead(values: readonly Value[]): void {
  const deadline = Date.now() + MOST_MS;
  const remaining = [...values];
  const pending: Cursor[] = [() => remaining.shift()];
  while (pending.length > 0 && Date.now() < deadline) {
    const item = pending[pending.length - 1]();
    if (item === undefined) pending.pop();
    const value = plain(item ?? null);
    if (value instanceof WeftArray && value.kind === "Array" && !(value instanceof ConsArray)) {
      pending.push(value.cursor());
    }
    if (value instanceof WeftObject) {
      const next = value.entries();
      pending.push(() => next()?.value);
    }
  }
}
