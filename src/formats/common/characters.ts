export const LF = 0x0a;
export const CR = 0x0d;
const SPACE = 0x20;

const LINE_BREAK = /\r\n?|\n/g;

export function isLineBreak(code: number | undefined): boolean {
  return code === LF || code === CR;
}

export function splitLines(text: string): string[] {
  return text.split(LINE_BREAK);
}

export function countBreaks(text: string): number {
  return text.match(LINE_BREAK)?.length ?? 0;
}

/** The text with LF for each CRLF and CR. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Nothing but spaces and control characters, such as the Ctrl-Z that ends a DOS file. */
export function isBlank(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > SPACE) return false;
  return true;
}

/** Which of the characters up to U+00FF a pattern matches. */
export function characterTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
}
