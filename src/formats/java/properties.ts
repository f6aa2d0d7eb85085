import { type PropertiesOf, property, TEXT_OUTPUT_PROPERTIES } from "../properties";

export const WRITER_PROPERTIES = {
  ...TEXT_OUTPUT_PROPERTIES,
  duplicateKeyAsArray: property.boolean(false, "Gives a repeated key an array of its values, and not the last one."),
  writeAttributes: property.boolean(false, "Gives a key's attributes as `@name` pairs, beside `__text` if need be."),
};

export type WriterProperties = PropertiesOf<typeof WRITER_PROPERTIES>;
