import { ZipPassThrough } from "fflate";

/** A running CRC-32. fflate offers its own only as part of a zip entry. */
export class Checksum {
  private readonly entry = new ZipPassThrough("");

  constructor() {
    this.entry.ondata = () => undefined;
  }

  add(bytes: Uint8Array): this {
    this.entry.push(bytes);
    return this;
  }

  get value(): number {
    return this.entry.crc >>> 0;
  }
}
