import { Malformed } from "../common/malformed";

const LONGEST_VARINT = 10;
/** Seven bits from each of this many bytes fit a double. */
const EXACT_VARINT = 7;
/** Nulls and empty records take no bytes, so only an allowance bounds a damaged count of them. */
const WEIGHTLESS_ITEMS = 1 << 20;

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export class CutShort extends Malformed {
  /** `needed` counts from the start of the bytes. */
  constructor(readonly needed: number) {
    super("The data ends too soon");
  }
}

/** Reads Avro's primitive encodings. */
export class BytesIn {
  position = 0;
  /** How many records are being read, one within another. */
  depth = 0;
  private itemsLeft: number;
  private readonly view: DataView;

  constructor(private readonly source: Uint8Array) {
    this.view = new DataView(source.buffer, source.byteOffset, source.length);
    this.itemsLeft = source.length + WEIGHTLESS_ITEMS;
  }

  get isAtEnd(): boolean {
    return this.position === this.source.length;
  }

  /** A JavaScript number only where that is exact. */
  long(): number | bigint {
    const start = this.position;
    let zigzag = 0;
    for (let count = 0, weight = 1; count < EXACT_VARINT; count++, weight *= 128) {
      const byte = this.source[this.advance(1)];
      zigzag += (byte & 0x7f) * weight;
      if (byte < 0x80) return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
    }
    this.position = start;
    return this.wideLong();
  }

  /** A size or an index, below `limit`. */
  natural(what: string, limit = 2 ** 31): number {
    const value = this.long();
    if (value < 0 || value >= limit) throw new Malformed(`${value} cannot be ${what}`);
    return Number(value);
  }

  /** How many items the next block of an array or map has; 0 after the last. */
  blockCount(): number {
    const count = Number(this.long());
    if (count < 0) this.long();
    return this.allow(Math.abs(count));
  }

  allow(items: number): number {
    if ((this.itemsLeft -= items) < 0) throw new Malformed(`The data is too short for ${items} items`);
    return items;
  }

  boolean(): boolean {
    const byte = this.source[this.advance(1)];
    if (byte > 1) throw new Malformed(`${byte} cannot be a boolean`);
    return byte === 1;
  }

  float(): number {
    return this.view.getFloat32(this.advance(4), true);
  }

  double(): number {
    return this.view.getFloat64(this.advance(8), true);
  }

  fixed(size: number): Uint8Array {
    return this.source.subarray(this.advance(size), this.position);
  }

  bytes(): Uint8Array {
    return this.fixed(this.natural("a length"));
  }

  string(): string {
    const text = textIfUtf8(this.bytes());
    if (text === undefined) throw new Malformed("A string is not UTF-8");
    return text;
  }

  private wideLong(): bigint {
    let zigzag = 0n;
    for (let count = 0; count < LONGEST_VARINT; count++) {
      const byte = this.source[this.advance(1)];
      zigzag |= BigInt(byte & 0x7f) << BigInt(7 * count);
      if (byte < 0x80 && zigzag >> 64n === 0n) return (zigzag >> 1n) ^ -(zigzag & 1n);
    }
    throw new Malformed("An integer has more than 64 bits");
  }

  /** Gives the position before the move. */
  private advance(count: number): number {
    const start = this.position;
    if (start + count > this.source.length) throw new CutShort(start + count);
    this.position += count;
    return start;
  }
}

export function textIfUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}
