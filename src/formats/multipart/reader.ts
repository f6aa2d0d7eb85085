import {
  type Entry,
  Key,
  LazyObject,
  ObjectBuilder,
  objectOf,
  type RunContext,
  type StoredObject,
  type Value,
} from "../../values";
import type { InputDocument } from "../document";
import { readContent } from "./content";
import { parseDisposition } from "./disposition";
import type { ReaderProperties } from "./properties";
import { type Header, headerNamed, splitMessage } from "./split";

export function readMultipart(document: InputDocument, properties: ReaderProperties, context: RunContext): Value {
  const message = splitMessage(document, properties.boundary);
  const parts = new ObjectBuilder();
  for (const [index, part] of message.parts.entries()) {
    const disposition = parseDisposition(headerNamed(part.headers, "content-disposition") ?? "");
    const name = disposition.find(([parameter]) => parameter === "name")?.[1] ?? `part${index}`;
    const label = `${document.name}, part ${JSON.stringify(name)}`;
    const content = (): Value => readContent(part, properties.defaultContentType, label, context);
    parts.add(name, partOf(headersOf(part.headers), content));
  }
  return objectOf({ preamble: message.preamble || undefined, parts: parts.build() });
}

function headersOf(headers: readonly Header[]): StoredObject {
  const builder = new ObjectBuilder();
  for (const [name, text] of headers) {
    builder.add(name, name === "Content-Disposition" ? parametersOf(text) : text);
  }
  return builder.build();
}

function parametersOf(disposition: string): StoredObject {
  const builder = new ObjectBuilder();
  for (const [name, value] of parseDisposition(disposition)) builder.add(name, value);
  return builder.build();
}

/** The content is parsed only if the script asks for it. */
function partOf(headers: StoredObject, content: () => Value): LazyObject {
  const entries: (() => Entry)[] = [
    () => ({ key: new Key("headers"), value: headers }),
    () => ({ key: new Key("content"), value: content() }),
  ];
  return new LazyObject(() => entries.shift()?.());
}
