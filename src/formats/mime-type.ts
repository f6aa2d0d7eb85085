export interface MimeType {
  /** `type/subtype` or a format's id, in lower case. */
  readonly essence: string;
  /** By lower-case name. */
  readonly parameters: ReadonlyMap<string, string>;
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:\\.|[^"\\])*\\?)"|([^;]*))/gs;

export function parseMimeType(text: string): MimeType {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of text.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted === undefined ? bare.trim() : quoted.replace(/\\(["\\])/g, "$1"));
  }
  return { essence: text.split(";", 1)[0].trim().toLowerCase(), parameters };
}

/** `pattern` may have `*` for the type, for the subtype, or for the subtype's start. */
export function matchesMimeType(pattern: string, essence: string): boolean {
  const [wantedType, wantedSubtype] = pattern.split("/");
  const [type, subtype] = essence.split("/");
  if (subtype === undefined || (wantedType !== "*" && wantedType !== type)) return false;
  return wantedSubtype.startsWith("*") ? subtype.endsWith(wantedSubtype.slice(1)) : wantedSubtype === subtype;
}
