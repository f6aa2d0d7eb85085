import { type Format, FormatRegistry, parseMimeType } from "../src/tooling";
import { heavyFormats } from "./heavy-formats";

const registry = new FormatRegistry(heavyFormats());

export const FORMATS = registry.formats;

export const JSON_TYPE = "application/json";
export const BINARY_TYPE = "application/octet-stream";

/** The names that cannot be told from a format's id. */
const NAMES: Readonly<Record<string, string>> = {
  dw: "DataWeave",
  flatfile: "Flat file",
  ndjson: "NDJSON",
  parentchildcsv: "Parent-child CSV",
  urlencoded: "URL-encoded",
};

/** `mimeType` may have parameters, or be a format's id. */
export function formatOf(mimeType: string): Format | undefined {
  return registry.match(parseMimeType(mimeType).essence);
}

export function formatOfFile(path: string): Format | undefined {
  return FORMATS.find(({ extensions }) => extensions.some((extension) => path.toLowerCase().endsWith(extension)));
}

export function extensionOf(mimeType: string): string {
  const format = formatOf(mimeType);
  return format?.extensions[0] ?? (format && !format.binary ? ".txt" : ".bin");
}

export function formatName(mimeType: string): string {
  const id = formatOf(mimeType)?.id;
  if (id === undefined) return mimeType;
  if (/^(json|xml|csv|yaml)$/.test(id)) return id.toUpperCase();
  return NAMES[id] ?? id[0].toUpperCase() + id.slice(1).replaceAll("-", " ");
}
