import { type PropertiesOf, property, TEXT_OUTPUT_PROPERTIES } from "../properties";

export const READER_PROPERTIES = {
  streaming: property.boolean(false, "Accepted for compatibility: an input streams whenever the script allows it."),
};

export const WRITER_PROPERTIES = {
  ...TEXT_OUTPUT_PROPERTIES,
  indent: property.boolean(true, "Puts each item and pair on a line of its own."),
  skipNullOn: property.mode(
    ["arrays", "objects", "everywhere"],
    undefined,
    undefined,
    "Where null values are left out.",
  ),
  duplicateKeyAsArray: property.boolean(false, "Writes the values of a repeated key as one array."),
  writeAttributes: property.boolean(false, "Writes a key's attributes as `@name` pairs, beside `__text` if need be."),
};

export type JsonStyle = Omit<PropertiesOf<typeof WRITER_PROPERTIES>, keyof typeof TEXT_OUTPUT_PROPERTIES>;
