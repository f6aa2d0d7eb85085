import { buf as crc32 } from "crc-32";
import { deflateSync, inflateSync } from "fflate";
import { joinBytes, lazy } from "../../values";

export interface Codec {
  pack(bytes: Uint8Array): Uint8Array;
  /** Throws on damaged bytes. */
  unpack(bytes: Uint8Array): Uint8Array;
}

interface Snappy {
  compress(bytes: Uint8Array): Uint8Array;
  uncompress(bytes: Uint8Array, maxLength: number): Uint8Array;
}

const snappy = lazy(() => require("snappyjs") as Snappy);

/** Snappy spends at least 3 bytes on 64, so a block that claims more is damaged. */
const BEST_SNAPPY_RATIO = 22;
const CHECKSUM_BYTES = 4;

function checksumOf(bytes: Uint8Array): Uint8Array {
  const value = crc32(bytes);
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

export const CODECS = {
  null: { pack: (bytes) => bytes, unpack: (bytes) => bytes },
  deflate: { pack: (bytes) => deflateSync(bytes), unpack: (bytes) => inflateSync(bytes) },
  snappy: {
    pack: (bytes) => joinBytes([snappy().compress(bytes), checksumOf(bytes)]),
    unpack(packed) {
      const body = new Uint8Array(packed.subarray(0, -CHECKSUM_BYTES));
      const bytes = snappy().uncompress(body, body.length * BEST_SNAPPY_RATIO);
      if (!sameBytes(checksumOf(bytes), packed.subarray(-CHECKSUM_BYTES))) throw new Error("it fails its checksum");
      return bytes;
    },
  },
} satisfies Record<string, Codec>;
