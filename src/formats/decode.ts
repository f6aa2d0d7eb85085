import { charsetNamed, type Cursor, decodeText, iconv, joinBytes } from "../values";
import { Utf8Decoder } from "./decode-utf8";

export interface DecodeOptions {
  /** A byte-order mark overrides it. */
  readonly charset: string | undefined;
  /** Finds the charset that the content declares for itself, given its first bytes: at least up to its first `>`. */
  readonly sniff?: (start: Uint8Array) => string | undefined;
  readonly warn: (message: string) => void;
}

/** Keeps the bytes of an unfinished character for the next call. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string | undefined;
}

/** A longer mark stands before the shorter one that it starts with. */
const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Where the zero bytes fall when a text with no mark starts with Latin characters. */
const ZERO_PATTERNS = new Map([
  ["x000", "utf-32le"],
  ["000x", "utf-32be"],
  ["x0x0", "utf-16le"],
  ["x0", "utf-16le"],
  ["0x0x", "utf-16be"],
  ["0x", "utf-16be"],
]);

const LONGEST_MARK = 4;
const LONGEST_DECLARATION = 1024;
const DECLARATION_END = 0x3e;
/** In every legacy charset, a lower byte is a character by itself. */
const LEAST_TRAIL_BYTE = 0x30;

/** The text in pieces that are not empty. Where the chunks were cut changes neither the text nor the warnings. */
export function decodeChunks(next: Cursor<Uint8Array>, options: DecodeOptions): Cursor<string> {
  let start: Uint8Array = new Uint8Array();
  let decoder: Decoder | undefined;
  let ended = false;

  const decode = (chunk: Uint8Array | undefined): string => {
    if (decoder) return chunk ? decoder.write(chunk) : "";
    if (chunk) start = start.length === 0 ? chunk : joinBytes([start, chunk]);
    if (chunk && !showsCharset(start, options)) return "";
    const mark = MARKS.find(([, bytes]) => bytes.every((byte, index) => start[index] === byte));
    decoder = decoderFor(mark ? mark[0] : unmarkedCharset(start, options), options.warn);
    return decoder.write(start.subarray(mark ? mark[1].length : 0));
  };

  return () => {
    while (!ended) {
      const chunk = next();
      ended = chunk === undefined;
      const text = decode(chunk) + (ended ? (decoder?.end() ?? "") : "");
      if (text !== "") return text;
    }
    return undefined;
  };
}

function showsCharset(start: Uint8Array, { sniff }: DecodeOptions): boolean {
  if (start.length < LONGEST_MARK) return false;
  return !sniff || start.length >= LONGEST_DECLARATION || start.includes(DECLARATION_END);
}

function unmarkedCharset(start: Uint8Array, { charset, sniff }: DecodeOptions): string | undefined {
  const wide = ZERO_PATTERNS.get(Array.from(start.subarray(0, LONGEST_MARK), (byte) => (byte ? "x" : "0")).join(""));
  if (charset !== undefined) {
    const { name, eitherOrder } = charsetNamed(charset);
    return (eitherOrder && wide) || name;
  }
  if (wide) return wide;
  const declared = sniff?.(start.subarray(0, LONGEST_DECLARATION));
  if (declared === undefined) return undefined;
  const { name } = charsetNamed(declared);
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return /^utf-(16|32)/.test(name) ? undefined : name;
}

function decoderFor(charset: string | undefined, warn: (message: string) => void): Decoder {
  if (charset === undefined || charset === "utf-8") return new Utf8Decoder(charset !== undefined, warn);
  const decoder = otherDecoder(charset);
  let warned = false;
  const checked = (text = ""): string => {
    if (!warned && text.includes("\uFFFD")) {
      warned = true;
      warn(`Some bytes stand for no character in ${charset} and are read as U+FFFD. Is \`charset\` right?`);
    }
    return text;
  };
  return { write: (bytes) => checked(decoder.write(bytes)), end: () => checked(decoder.end()) };
}

function otherDecoder(charset: string): Decoder {
  if (charset.startsWith("utf-16")) {
    const decoder = new TextDecoder(charset, { ignoreBOM: true });
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  }
  if (charset.startsWith("utf-32")) return iconv().getDecoder(charset);
  if (charsetNamed(charset).codePage) return { write: (bytes) => decodeText(bytes, charset), end: () => "" };
  return legacyDecoder(charset);
}

/** iconv-lite can lose a character after one that is split between two writes, so this splits none. */
function legacyDecoder(charset: string): Decoder {
  const decoder: Decoder = iconv().getDecoder(charset);
  let held: Uint8Array = new Uint8Array();
  return {
    write(chunk) {
      const bytes = held.length === 0 ? chunk : joinBytes([held, chunk]);
      const safe = bytes.findLastIndex((byte) => byte < LEAST_TRAIL_BYTE) + 1;
      held = bytes.subarray(safe);
      if (held.every((byte) => byte < 0x80)) held = new Uint8Array();
      return decoder.write(bytes.subarray(0, bytes.length - held.length));
    },
    end: () => decoder.write(held) + (decoder.end() ?? ""),
  };
}
