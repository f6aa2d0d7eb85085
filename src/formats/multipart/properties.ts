import { OUTPUT_PROPERTIES, type PropertiesOf, property } from "../properties";

export const READER_PROPERTIES = {
  boundary: property.string(undefined, "The text between parts, after `--`. Found in the content if not given."),
  defaultContentType: property.string("application/octet-stream", "The format of a part that has no `Content-Type`."),
};

export const WRITER_PROPERTIES = {
  ...OUTPUT_PROPERTIES,
  boundary: property.string(undefined, "The text between parts, after `--`. A random one if not given."),
};

export type ReaderProperties = PropertiesOf<typeof READER_PROPERTIES>;
