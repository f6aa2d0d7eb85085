import { Binary, convert, kindOf, type Value } from "../../values";
import { defineFormat } from "../format";
import { OUTPUT_PROPERTIES } from "../properties";
import { Unwritable } from "../unwritable";

export const binary = defineFormat({
  id: "binary",
  summary: "Bytes, left as they are.",
  mimeTypes: ["application/octet-stream", "application/x-binary"],
  extensions: [".bin"],
  binary: true,
  reader: { properties: {}, read: (document) => new Binary(document.bytes()) },
  writer: { properties: OUTPUT_PROPERTIES, write: (value, sink) => sink.writeBytes(bytesOf(value)) },
});

function bytesOf(value: Value): Uint8Array {
  const converted = convert(value, "Binary");
  if (converted instanceof Binary) return converted.bytes;
  throw new Unwritable(`Binary output cannot hold a value of type ${kindOf(value)}`);
}
