import { charsetNamed, type Cursor, decodeText, encodeText, iconv, joinBytes } from "../values";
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
  return convertChunks(
    next,
    options,
    (decoder, bytes) => decoder.write(bytes),
    (text) => text,
  );
}

/** As `decodeChunks`, but in UTF-8. */
export function transcodeChunks(next: Cursor<Uint8Array>, options: DecodeOptions): Cursor<Uint8Array> {
  const transcode = (decoder: Decoder, bytes: Uint8Array): Uint8Array =>
    decoder instanceof Utf8Decoder ? decoder.check(bytes) : encodeText(decoder.write(bytes));
  return convertChunks(next, options, transcode, (text) => encodeText(text));
}

function convertChunks<Piece extends { readonly length: number }>(
  next: Cursor<Uint8Array>,
  options: DecodeOptions,
  convert: (decoder: Decoder, bytes: Uint8Array) => Piece,
  fromText: (text: string) => Piece,
): Cursor<Piece> {
  let start: Uint8Array | undefined;
  let decoder: Decoder | undefined;
  let hasInput = true;

  const accept = (chunk: Uint8Array | undefined): Piece | undefined => {
    if (decoder) return chunk && convert(decoder, chunk);
    if (chunk) start = start ? joinBytes([start, chunk]) : chunk;
    const head = start;
    if (!head || (chunk && !showsCharset(head, options))) return undefined;
    const mark = isPlainStart(head)
      ? undefined
      : MARKS.find(([, bytes]) => bytes.every((byte, index) => head[index] === byte));
    decoder = decoderFor(mark ? mark[0] : unmarkedCharset(head, options), options.warn);
    return convert(decoder, mark ? head.subarray(mark[1].length) : head);
  };

  return () => {
    while (hasInput) {
      const chunk = next();
      hasInput = chunk !== undefined;
      const piece = accept(chunk);
      if (piece && piece.length > 0) return piece;
    }
    const rest = decoder?.end();
    decoder = undefined;
    return rest ? fromText(rest) : undefined;
  };
}

/** Two ASCII characters: no mark, and no charset of wide characters, starts like that. */
function isPlainStart(start: Uint8Array): boolean {
  return start[0] > 0 && start[0] < 0x80 && start[1] > 0;
}

function showsCharset(start: Uint8Array, { sniff }: DecodeOptions): boolean {
  if (start.length < LONGEST_MARK) return false;
  return !sniff || start.length >= LONGEST_DECLARATION || start.includes(DECLARATION_END);
}

function unmarkedCharset(start: Uint8Array, { charset, sniff }: DecodeOptions): string | undefined {
  const zeros = isPlainStart(start)
    ? ""
    : Array.from(start.subarray(0, LONGEST_MARK), (byte) => (byte ? "x" : "0")).join("");
  const wide = ZERO_PATTERNS.get(zeros);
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
