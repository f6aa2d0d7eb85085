// For tests that call a reader or writer themselves, to see what a script cannot.
import { EMPTY_OBJECT, joinBytes, type StoredObject } from "../../values";
import { type Content, InputDocument } from "../document";
import { parseMimeType } from "../mime-type";
import type { PropertiesOf, PropertyTable } from "../properties";
import { resolveProperties } from "../resolve-properties";
import { Sink, type SinkOptions } from "../sink";

interface Circumstances {
  readonly name?: string;
  readonly warn?: (message: string) => void;
  readonly streamPath?: readonly string[];
}

const ignore = (): void => undefined;

export function documentOf(
  content: Content,
  { name = "in", warn = ignore, streamPath }: Circumstances = {},
): InputDocument {
  return new InputDocument(content, { name, mimeType: parseMimeType("*/*"), warn, streamPath });
}

export function propertiesOf<Table extends PropertyTable>(
  table: Table,
  stated: StoredObject = EMPTY_OBJECT,
): PropertiesOf<Table> {
  return resolveProperties(table, "format", new Map(), stated) as PropertiesOf<Table>;
}

/** All that `write` puts in a sink. */
export function bytesWritten(write: (sink: Sink) => void, options: Partial<SinkOptions>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const emit = (chunk: Uint8Array): void => void chunks.push(chunk);
  const sink = new Sink({
    mimeType: "*/*",
    encoding: undefined,
    bufferSize: 64,
    namespaces: [],
    warn: ignore,
    ...options,
    emit,
  });
  write(sink);
  sink.flush();
  return joinBytes(chunks);
}
