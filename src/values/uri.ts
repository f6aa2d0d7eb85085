// The grammar is RFC 2396's, as `java.net.URI` reads it. WHATWG's `URL` would repair and normalize what it is given.

const PARTS = /^(?:([^:/?#]*):)?((?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#([^#]*))?$/;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const NEVER_ALLOWED = /["<>\\^`{|}\p{Cc}\p{Z}]|%(?![\da-fA-F]{2})/u;

export interface UriParts {
  readonly scheme: string | undefined;
  /** It has a scheme and no hierarchy after it, as `mailto:` has. */
  readonly isOpaque: boolean;
  readonly authority: string;
  readonly path: string;
  readonly query: string | undefined;
  readonly fragment: string | undefined;
}

/** The parts, with their escapes left as they are; `undefined` for a text that is no URI. */
export function splitUri(text: string): UriParts | undefined {
  const parts: (string | undefined)[] | null = NEVER_ALLOWED.test(text) ? null : PARTS.exec(text);
  if (!parts) return undefined;
  const [, scheme, afterScheme = "", authority = "", path = "", query, fragment] = parts;
  if (scheme !== undefined && (!SCHEME.test(scheme) || afterScheme === "")) return undefined;
  const isOpaque = scheme !== undefined && !afterScheme.startsWith("/");
  if (!isOpaque && (/[[\]]/.test(path) || (afterScheme === "//" && fragment === undefined))) return undefined;
  return { scheme, isOpaque, authority, path, query, fragment };
}
