import { highlight } from "../../src/tooling";

export type Token = ReturnType<typeof highlight>[number] & { readonly text: string };

export function tokensOf(script: string): Token[] {
  return highlight(script).map((token) => ({ ...token, text: script.slice(token.start, token.end) }));
}

export function codeTokensOf(script: string): Token[] {
  return tokensOf(script).filter(({ kind }) => kind !== "comment");
}

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replaceAll("$", "\\$");
}
