import { cursorOver, drain, objectOf, type RunContext, type Value, WeftError, withMetadata } from "../../../values";
import { decodeChunks } from "../../decode";
import type { InputDocument } from "../../document";
import { TEXT_KEY } from "../names";
import type { ReaderProperties } from "../properties";
import { Events } from "./events";
import { declaredEncoding, Feed } from "./feed";
import { Parser } from "./parser";
import { StreamBuilder } from "./stream";
import { TreeBuilder } from "./tree";

export function readXml(document: InputDocument, properties: ReaderProperties, context: RunContext): Value {
  const { supportDtd, externalEntities, maxEntityCount } = properties;
  const { streamPath = [] } = document;
  const streams = streamPath.length > 0 && !streamPath.includes(TEXT_KEY);
  const builder = streams ? new StreamBuilder(properties, streamPath) : new TreeBuilder(properties);
  const load = externalEntities ? (systemId: string) => loadExternal(systemId, context) : undefined;
  const events = new Events(builder, supportDtd ? { maxEntityCount, load } : undefined);
  const feed = new Feed(document, new Parser(builder, events));
  const value = builder.read(() => feed.readMore());
  return events.docType ? withMetadata(value, objectOf({ docType: objectOf(events.docType) })) : value;
}

function loadExternal(systemId: string, context: RunContext): string {
  if (!context.host.externalEntities) {
    throw new WeftError("DENIED", `The XML refers to \`${systemId}\`, and the host does not grant external entities`);
  }
  const warn = (message: string): void => context.warn(`${systemId}: ${message}`);
  const chunks = decodeChunks(cursorOver([context.load(systemId)]), {
    charset: undefined,
    sniff: declaredEncoding,
    warn,
  });
  return drain(chunks)
    .join("")
    .replace(/^<\?xml\s[^>]*>/, "")
    .replace(/\r\n?/g, "\n");
}
