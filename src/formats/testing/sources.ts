import type { Cursor } from "../../values";

const NOT_YET = new Error("no bytes yet");

/** The `sizes` are used in turn, over and over. */
export function inChunks(bytes: Uint8Array, sizes: readonly number[]): Cursor<Uint8Array> {
  let [offset, count] = [0, 0];
  return () => (offset < bytes.length ? bytes.subarray(offset, (offset += sizes[count++ % sizes.length])) : undefined);
}

/** Says "no bytes yet" before each chunk, as a source that `script.stream` feeds may. */
export function trickle(next: Cursor<Uint8Array>): Cursor<Uint8Array> {
  let calls = 0;
  return () => {
    if (calls++ % 2 === 0) throw NOT_YET;
    return next();
  };
}

/** Asks again for as long as a `trickle` has no bytes yet. */
export function patiently<Item>(next: Cursor<Item>): Cursor<Item> {
  return () => {
    for (;;) {
      try {
        return next();
      } catch (error) {
        if (error !== NOT_YET) throw error;
      }
    }
  };
}
