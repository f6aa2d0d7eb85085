/** Text can be edited. Bytes are kept exactly as they came. */
export type Content = string | Uint8Array;

/** Beyond this, saving a text at every keystroke makes typing slow. */
const LARGEST_EDITED_BYTES = 2_000_000;
const BASE64_STEP = 1 << 13;

/** The bytes as text, if they are UTF-8 with no control characters beyond those of ordinary text. */
export function asText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return /[^\P{Cc}\t\n\r\f]/u.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

export function contentOf(bytes: Uint8Array): Content {
  return (bytes.length <= LARGEST_EDITED_BYTES ? asText(bytes) : undefined) ?? bytes;
}

export function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += BASE64_STEP) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BASE64_STEP));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
