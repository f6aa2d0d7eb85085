import { fileURLToPath } from "node:url";
import { type Host, WeftError } from "../index";
import { lazy } from "../tooling";
import { type ReadPolicy, USUAL_MAX_READ_BYTES } from "./confined";
import { SearchPath } from "./search-path";
import { WATCHFUL_HOST } from "./watch";

const http = lazy(() => require("./http") as typeof import("./http"));

export interface NodeHostOptions extends Host, ReadPolicy {
  /** The folders and jars that hold schemas and `classpath://` resources. `file:` URLs may name files in them. */
  readonly folders?: readonly string[];
  /** What `http:` and `https:` URLs may start with, such as `https://api.example.com:8443`. */
  readonly origins?: readonly string[] | "any";
  /** For one `readUrl`, with its redirects. The default is 30 seconds. */
  readonly urlTimeoutMs?: number;
}

/** A host that grants what the options name, and nothing else. */
export function nodeHost(options: NodeHostOptions = {}): Host {
  const { folders = [], origins = [], urlTimeoutMs = 30_000, readAnyFile, maxReadBytes, ...own } = options;
  const files = new SearchPath(folders, { readAnyFile, maxReadBytes });
  const granted = origins === "any" ? undefined : new Set(origins.map(originOf));
  const policy = {
    allows: (url: URL) => granted?.has(url.origin) ?? true,
    timeoutMs: urlTimeoutMs,
    maxBytes: maxReadBytes ?? USUAL_MAX_READ_BYTES,
  };
  const readUrl = (text: string): Uint8Array => {
    if (!URL.canParse(text)) throw new WeftError("INPUT", `Cannot read ${text}: it is not a URL`);
    const url = new URL(text);
    if (url.protocol !== "file:") return http().readHttp(url, policy);
    const bytes = files.readFile(pathOf(url, text), text);
    if (!bytes) throw new WeftError("INPUT", `Cannot find ${text}`);
    return bytes;
  };
  const grantsFiles = folders.length > 0 || readAnyFile;
  return {
    ...WATCHFUL_HOST,
    readResource: grantsFiles ? (path) => files.find(path)?.bytes : undefined,
    readUrl: grantsFiles || granted?.size !== 0 ? readUrl : undefined,
    ...own,
  };
}

/** A path would look like a narrower grant than it is, so it is refused. */
function originOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new TypeError(`${text} is not an origin, such as https://api.example.com`);
}

/** As in Java, `file:data.json` is relative to the working folder. */
function pathOf(url: URL, text: string): string {
  try {
    return /^file:[/\\]/i.test(text) ? fileURLToPath(url) : decodeURIComponent(text.slice("file:".length));
  } catch (cause) {
    throw new WeftError("INPUT", `Cannot read ${text}: it names no local file, as file:///data/a.json does`, { cause });
  }
}
