export { type ByteSource, type Content, decodeDocument, InputDocument } from "./document";
export { defineFormat, type Format, type Reader, type Writer } from "./format";
export { type MimeType, parseMimeType } from "./mime-type";
export { type PropertiesOf, type Property, property, type PropertyTable, resolveProperties } from "./properties";
export { BUILT_IN_FORMATS, FormatRegistry, mimeTypeOfFile } from "./registry";
export { Sink, type SinkOptions } from "./sink";
export { pathStep, Unwritable, within } from "./unwritable";
