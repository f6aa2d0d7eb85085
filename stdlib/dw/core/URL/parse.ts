import { objectOf, type StoredObject } from "../../../../src/values";
import { decodeEscapes } from "./escapes";

// The grammar is RFC 2396's, as `java.net.URI` reads it. WHATWG's `URL` would repair and normalize what it is given.

const PARTS = /^(?:([^:/?#]*):)?((?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#([^#]*))?$/;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const NEVER_ALLOWED = /["<>\\^`{|}\p{Cc}\p{Z}]|%(?![\da-fA-F]{2})/u;
const BRACKET = /[[\]]/;
const SERVER = /^(?:([^@[\]]*)@)?(\[[^\]]*\]|[^:@]*)(?::(\d*))?$/;
const LABEL = /^(?!-)[a-z\d-]+(?<!-)$/i;
const LARGEST_PORT = 2 ** 31 - 1;

interface Server {
  readonly user: string | undefined;
  readonly host: string;
  readonly port: number | undefined;
}

export function parseUri(raw: string): StoredObject {
  return parseIfValid(raw) ?? objectOf({ isValid: false, raw });
}

function parseIfValid(raw: string): StoredObject | undefined {
  const parts: (string | undefined)[] | null = NEVER_ALLOWED.test(raw) ? null : PARTS.exec(raw);
  if (!parts) return undefined;
  const [, scheme, afterScheme = "", authority = "", path = "", query, fragment] = parts;
  const isAbsolute = scheme !== undefined;
  if (isAbsolute && (!SCHEME.test(scheme) || afterScheme === "")) return undefined;
  if (isAbsolute && !afterScheme.startsWith("/")) {
    return objectOf({ isValid: true, raw, fragment: decoded(fragment), scheme, isAbsolute, isOpaque: true });
  }
  const server = parseServer(authority);
  if (BRACKET.test(path) || (!server && BRACKET.test(authority))) return undefined;
  if (afterScheme === "//" && fragment === undefined) return undefined;
  return objectOf({
    isValid: true,
    raw,
    host: server?.host,
    authority: decoded(authority || undefined),
    fragment: decoded(fragment),
    path: decoded(path),
    port: server?.port,
    query: decoded(query),
    scheme,
    user: decoded(server?.user),
    isAbsolute,
    isOpaque: false,
  });
}

function decoded(part: string | undefined): string | undefined {
  return part && decodeEscapes(part);
}

/** An authority that is not a server's, such as one with `_` in its host, is valid but has no parts. */
function parseServer(authority: string): Server | undefined {
  const [, user, host, digits] = SERVER.exec(authority) ?? [];
  const port = digits ? Number(digits) : undefined;
  if (!host || (port ?? 0) > LARGEST_PORT) return undefined;
  const isHost = host.startsWith("[") ? isIpv6(host.slice(1, -1)) : isIpv4(host) || isHostName(host);
  return isHost ? { user, host, port } : undefined;
}

function isHostName(host: string): boolean {
  const labels = host.replace(/\.$/, "").split(".");
  return (
    labels.every((label) => LABEL.test(label)) && (labels.length === 1 || /^[a-z]/i.test(labels[labels.length - 1]))
  );
}

function isIpv4(host: string): boolean {
  return /^\d+(?:\.\d+){3}$/.test(host) && host.split(".").every((byte) => Number(byte) <= 255);
}

function isIpv6(scoped: string): boolean {
  const address = scoped.replace(/%[\w.]+$/, "").replace(/(?<=:)[\d.]+$/, (end) => (isIpv4(end) ? "0:0" : end));
  const halves = address.split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const complete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return complete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}
