import { decodeText } from "../../values";

const SLOT_BITS = 14;
/** A slot holds a length and then that many bytes. */
const SLOT_BYTES = 32;
/** A small document is done before a pool would pay for itself. */
const STRINGS_BEFORE_POOLING = 2000;

/** An array of each short length, to gather character codes in. */
const SCRATCH = Array.from({ length: SLOT_BYTES }, (_, length) => new Array<number>(length).fill(0));

function decode(bytes: Uint8Array, start: number, end: number): string {
  if (end - start < SLOT_BYTES) {
    const codes = SCRATCH[end - start];
    let allBits = 0;
    for (let index = 0; index < codes.length; index++) allBits |= codes[index] = bytes[start + index];
    // For short ASCII, this is several times as fast as a call to the decoder.
    if (allBits < 0x80) return String.fromCharCode(...codes);
  }
  return decodeText(bytes.subarray(start, end));
}

/** Records repeat their short values. Handing out one string for each saves decoding it, and the memory for it. */
export class StringPool {
  private decoded = 0;
  private slots: { strings: string[]; spellings: Uint8Array; lastHashes: Int32Array } | undefined = undefined;

  /** The text of some UTF-8, of which `hash` is any hash. */
  get(bytes: Uint8Array, start: number, end: number, hash: number): string {
    const length = end - start;
    if (this.slots === undefined || length >= SLOT_BYTES) {
      if (++this.decoded === STRINGS_BEFORE_POOLING) this.open();
      return decode(bytes, start, end);
    }
    const { strings, spellings, lastHashes } = this.slots;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const base = slot * SLOT_BYTES + 1;
    if (spellings[base - 1] === length) {
      let index = 0;
      while (index < length && spellings[base + index] === bytes[start + index]) index++;
      if (index === length) return strings[slot];
    }
    const text = decode(bytes, start, end);
    // A string is pooled when it comes a second time, so that unique ones push nothing out.
    if (lastHashes[slot] === hash) {
      strings[slot] = text;
      spellings[base - 1] = length;
      for (let index = 0; index < length; index++) spellings[base + index] = bytes[start + index];
    }
    lastHashes[slot] = hash;
    return text;
  }

  private open(): void {
    const count = 1 << SLOT_BITS;
    this.slots = {
      strings: new Array<string>(count).fill(""),
      spellings: new Uint8Array(count * SLOT_BYTES),
      lastHashes: new Int32Array(count),
    };
  }
}
