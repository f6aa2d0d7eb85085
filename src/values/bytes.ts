import { lazy } from "./cache";
import { WeftError } from "./error";

const iconv = lazy(() => require("iconv-lite") as typeof import("iconv-lite"));
const ebcdic = lazy(() => require("./ebcdic") as typeof import("./ebcdic"));
const utf8Encoder = lazy(() => new TextEncoder());
const utf8Decoder = lazy(() => new TextDecoder("utf-8", { ignoreBOM: true }));

export function isUtf8(charset: string): boolean {
  return /^utf-?8$/i.test(charset);
}

function checkCharset(charset: string): void {
  if (!iconv().encodingExists(charset)) throw new WeftError("FORMAT", `Unknown encoding \`${String(charset)}\``);
}

/** A character that the charset lacks becomes `?`. */
export function encodeText(text: string, charset = "UTF-8"): Uint8Array {
  if (isUtf8(charset)) return utf8Encoder().encode(text);
  const page = ebcdic().ebcdicPage(charset);
  if (page) return page.encode(text);
  checkCharset(charset);
  // Java's UTF-16 is big-endian and marks itself.
  return /^utf-?16$/i.test(charset) ? iconv().encode(`\uFEFF${text}`, "utf-16be") : iconv().encode(text, charset);
}

export function decodeText(bytes: Uint8Array, charset = "UTF-8"): string {
  if (isUtf8(charset)) return utf8Decoder().decode(bytes);
  const page = ebcdic().ebcdicPage(charset);
  if (page) return page.decode(bytes);
  checkCharset(charset);
  return iconv().decode(bytes, charset, { defaultEncoding: "utf16be" });
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

export function toBase64(bytes: Uint8Array): string {
  let latin1 = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    latin1 += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return btoa(latin1);
}

export function fromBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    throw new WeftError("COERCION", "The text is not Base64");
  }
}

/** In upper case. */
export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .toUpperCase();
}

export function fromHex(text: string): Uint8Array {
  if (text.length % 2 || /[^\da-f]/i.test(text)) {
    throw new WeftError("COERCION", "The text is not pairs of hexadecimal digits");
  }
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
