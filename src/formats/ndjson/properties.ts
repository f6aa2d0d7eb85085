import * as json from "../json/properties";
import { type PropertiesOf, property, STREAMING, TEXT_OUTPUT_PROPERTIES } from "../properties";

export const READER_PROPERTIES = {
  streaming: STREAMING,
  ignoreEmptyLine: property.boolean(true, "Passes over blank lines, which are otherwise invalid."),
  skipInvalid: property.boolean(false, "Leaves out a line that is not JSON, with a warning, rather than failing."),
};

export const WRITER_PROPERTIES = {
  ...TEXT_OUTPUT_PROPERTIES,
  skipNullOn: json.WRITER_PROPERTIES.skipNullOn,
  writeAttributes: json.WRITER_PROPERTIES.writeAttributes,
};

export type ReaderProperties = PropertiesOf<typeof READER_PROPERTIES>;
export type WriterProperties = PropertiesOf<typeof WRITER_PROPERTIES>;
