const SLOT_BITS = 14;
const SLOTS = 1 << SLOT_BITS;
const SHORTEST_SLICE = 13;
const LONGEST_POOLED = 24;
/** A small document is done before a pool would pay for itself. */
const STRINGS_BEFORE_POOLING = 1000;

/** Records repeat their short values. Handing out one string for each saves memory, and makes grouping by them fast. */
export class StringPool {
  private strings: string[] = [];
  private hashes: Int32Array | undefined;
  private unpooled = 0;

  /** `text.slice(start, end)`. `hash` is any hash of those characters. */
  slice(text: string, start: number, end: number, hash: number): string {
    const { hashes } = this;
    if (end - start > LONGEST_POOLED) return text.slice(start, end);
    if (hashes === undefined) {
      if (++this.unpooled > STRINGS_BEFORE_POOLING)
        [this.hashes, this.strings] = [new Int32Array(SLOTS), new Array<string>(SLOTS).fill("")];
      return text.slice(start, end);
    }
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const known = this.strings[slot];
    if (hashes[slot] === hash && known.length === end - start) {
      let index = 0;
      while (index < known.length && known.charCodeAt(index) === text.charCodeAt(start + index)) index++;
      if (index === known.length) return known;
    }
    // A string is pooled when it comes a second time, so that unique ones cost next to nothing.
    if (hashes[slot] === hash) return (this.strings[slot] = detach(text.slice(start, end)));
    hashes[slot] = hash;
    return text.slice(start, end);
  }
}

/** A copy that holds only its own characters. In V8 a longer slice keeps alive the whole chunk it was cut from. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}
