import { defineFormat } from "../format";
import { READER_PROPERTIES, WRITER_PROPERTIES } from "./properties";
import { readJson } from "./reader";
import { JsonWriter } from "./writer";

export const json = defineFormat({
  id: "json",
  summary: "JSON, with repeated keys, key order and every digit kept.",
  mimeTypes: ["application/json", "*/json", "*/*+json"],
  extensions: [".json"],
  reader: { properties: READER_PROPERTIES, streams: true, read: readJson },
  writer: {
    properties: WRITER_PROPERTIES,
    write: (value, sink, properties) => new JsonWriter(sink, properties).write(value),
  },
});
