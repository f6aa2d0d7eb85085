import { type Cursor, decodeText, drain, joinBytes } from "../values";

export interface DecodeOptions {
  /** A byte-order mark overrides it. */
  readonly charset: string | undefined;
  /** Finds the charset that the content declares for itself, given its first bytes. */
  readonly sniff?: (start: Uint8Array) => string | undefined;
  readonly warn: (message: string) => void;
}

export function decodeChunks(next: Cursor<Uint8Array>, { charset }: DecodeOptions): Cursor<string> {
  return () => decodeText(joinBytes(drain(next)), charset).replace(/^\uFEFF/, "") || undefined;
}
