import { avro } from "../src/formats/avro";
import { excel } from "../src/formats/excel";
import { protobuf } from "../src/formats/protobuf";
import { BUILT_IN_FORMATS, type Format, FormatRegistry, parseMimeType } from "../src/tooling";

/** The browser build leaves these out, so every script is compiled with them. */
export const HEAVY_FORMATS: readonly Format[] = [excel, avro, protobuf];

export const FORMATS: readonly Format[] = [...new Set([...BUILT_IN_FORMATS, ...HEAVY_FORMATS])];

const registry = new FormatRegistry(HEAVY_FORMATS);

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
