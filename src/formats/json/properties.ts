import { type PropertiesOf, property, skipNullOn, STREAMING, TEXT_OUTPUT_PROPERTIES } from "../properties";

export const READER_PROPERTIES = {
  streaming: STREAMING,
};

export const WRITER_PROPERTIES = {
  ...TEXT_OUTPUT_PROPERTIES,
  indent: property.boolean(true, "Puts each item and pair on a line of its own."),
  skipNullOn: skipNullOn("arrays", "objects"),
  duplicateKeyAsArray: property.boolean(false, "Writes the values of a repeated key as one array."),
  writeAttributes: property.boolean(false, "Writes a key's attributes as `@name` pairs, beside `__text` if need be."),
};

export type JsonStyle = Omit<PropertiesOf<typeof WRITER_PROPERTIES>, keyof typeof TEXT_OUTPUT_PROPERTIES>;
