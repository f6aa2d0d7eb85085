// Work as links and drafts hold it. Every version that was ever released must stay readable: see docs/playground.md.
import { type Content, fromBase64 } from "./content";
import { isFilePath, isInputName, type Work, type WorkFile, type WorkInput } from "./work";

export const VERSION = 1;

/** A link holds bytes in Base64, and a draft as they are. */
type StoredBytes = { readonly base64: string } | { readonly bytes: Uint8Array };
type StoredContent = { readonly text: string } | StoredBytes;

export interface StoredDocuments {
  readonly inputs: readonly (Omit<WorkInput, "content"> & StoredContent)[];
  readonly files: readonly (Omit<WorkFile, "content"> & StoredContent)[];
}

/** Stored work that cannot be opened. The message completes a sentence such as "This link …". */
export class UnreadableWork extends Error {}

export const damaged = (): UnreadableWork => new UnreadableWork("is damaged or incomplete");

export function checkVersion(version: unknown): void {
  if (typeof version === "number" && version > VERSION) {
    throw new UnreadableWork(`was made by a newer Weft (format ${version}), so it needs that version to open`);
  }
  if (version !== VERSION) throw damaged();
}

export function storeDocuments(
  { inputs, files }: Work,
  storeBytes: (bytes: Uint8Array) => StoredBytes,
): StoredDocuments {
  const store = (content: Content): StoredContent =>
    typeof content === "string" ? { text: content } : storeBytes(content);
  return {
    inputs: inputs.map(({ content, ...input }) => ({ ...input, ...store(content) })),
    files: files.map(({ content, ...file }) => ({ ...file, ...store(content) })),
  };
}

/** Checks every field, since anybody can write a link. */
export function restoreWork(stored: unknown): Work {
  const fields = recordOf(stored);
  const inputs = listOf(fields.inputs).map(restoreInput);
  const files = listOf(fields.files).map((file) => ({ path: textOf(file.path), content: restoreContent(file) }));
  const names = inputs.map(({ name }) => name);
  const paths = files.map(({ path }) => path);
  const isSound = names.every(isInputName) && paths.every(isFilePath) && isDistinct(names) && isDistinct(paths);
  if (!isSound) throw damaged();
  return { script: textOf(fields.script), inputs, files };
}

function restoreInput(input: Record<string, unknown>): WorkInput {
  const properties = Object.entries(recordOf(input.properties)).map(([name, value]) => [name, textOf(value)]);
  return {
    name: textOf(input.name),
    mimeType: textOf(input.mimeType),
    properties: Object.fromEntries(properties),
    content: restoreContent(input),
  };
}

function restoreContent({ text, bytes, base64 }: Record<string, unknown>): Content {
  if (text !== undefined) return textOf(text);
  if (bytes instanceof Uint8Array) return bytes;
  try {
    return fromBase64(textOf(base64));
  } catch {
    throw damaged();
  }
}

function isDistinct(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}

function textOf(value: unknown): string {
  if (typeof value !== "string") throw damaged();
  return value;
}

function recordOf(value: unknown): Record<string, unknown> {
  if (typeof value !== "object" || value === null) throw damaged();
  return value as Record<string, unknown>;
}

function listOf(value: unknown): Record<string, unknown>[] {
  if (!Array.isArray(value)) throw damaged();
  return value.map(recordOf);
}
