import { labelledText } from "../common/written-text";
import { defineFormat } from "../format";
import { TEXT_OUTPUT_PROPERTIES } from "../properties";

export const text = defineFormat({
  id: "text",
  summary: "Plain text, as one string.",
  mimeTypes: ["text/plain"],
  extensions: [".txt"],
  reader: { properties: {}, read: (document) => document.text() },
  writer: { properties: TEXT_OUTPUT_PROPERTIES, write: (value, sink) => sink.write(labelledText(value, "Plain text")) },
});
