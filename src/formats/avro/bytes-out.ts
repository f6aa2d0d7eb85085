import { encodeText } from "../../values";

/** Twice an integer below this is still exact. */
const EXACT_ZIGZAG = 2 ** 52;

/** Writes Avro's primitive encodings. */
export class BytesOut {
  /** Lower it to take back what was written. */
  length = 0;
  private buffer = new Uint8Array(256);
  private view = new DataView(this.buffer.buffer);

  byte(value: number): void {
    const start = this.claim(1);
    this.buffer[start] = value;
  }

  long(value: number | bigint): void {
    if (typeof value === "number" && Math.abs(value) < EXACT_ZIGZAG) {
      let zigzag = value < 0 ? -2 * value - 1 : 2 * value;
      for (; zigzag >= 0x80; zigzag = Math.floor(zigzag / 0x80)) this.byte(zigzag | 0x80);
      return this.byte(zigzag);
    }
    let zigzag = (BigInt(value) << 1n) ^ (BigInt(value) >> 63n);
    for (; zigzag >= 0x80n; zigzag >>= 7n) this.byte(Number(zigzag & 0x7fn) | 0x80);
    this.byte(Number(zigzag));
  }

  float(value: number): void {
    const start = this.claim(4);
    this.view.setFloat32(start, value, true);
  }

  double(value: number): void {
    const start = this.claim(8);
    this.view.setFloat64(start, value, true);
  }

  fixed(bytes: Uint8Array): void {
    const start = this.claim(bytes.length);
    this.buffer.set(bytes, start);
  }

  bytes(bytes: Uint8Array): void {
    this.long(bytes.length);
    this.fixed(bytes);
  }

  string(text: string): void {
    if (/\P{ASCII}/u.test(text)) return this.bytes(encodeText(text));
    this.long(text.length);
    const start = this.claim(text.length);
    for (let index = 0; index < text.length; index++) this.buffer[start + index] = text.charCodeAt(index);
  }

  /** A copy of what was written, after which the output is empty. */
  take(): Uint8Array {
    const bytes = this.buffer.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  /** Makes room, which may replace the buffer, and gives where it starts. */
  private claim(count: number): number {
    const start = this.length;
    if ((this.length += count) > this.buffer.length) {
      const larger = new Uint8Array(this.length * 2);
      larger.set(this.buffer);
      this.buffer = larger;
      this.view = new DataView(larger.buffer);
    }
    return start;
  }
}
