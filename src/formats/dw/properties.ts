import { OUTPUT_PROPERTIES, property } from "../properties";

const NO_POWERS = "Accepted for compatibility: a document never has any powers.";

export const READER_PROPERTIES = {
  onlyData: property.boolean(false, "Refuses a document that has anything but literals and coercions."),
  privileges: property.string(undefined, NO_POWERS),
  externalResources: property.boolean(false, NO_POWERS),
  javaModule: property.boolean(false, NO_POWERS),
  astMode: property.boolean(false, "Accepted for compatibility, and has no effect."),
};

export const WRITER_PROPERTIES = {
  ...OUTPUT_PROPERTIES,
  indent: property.string("  ", "The text for each level of nesting. When it is empty, all is on one line."),
  ignoreSchema: property.boolean(false, "Leaves out metadata, the `as Type {…}` after a value."),
  maxCollectionSize: property.number(-1, "The most items or pairs written of each array or object; -1 for all."),
  onlyData: property.boolean(true, "Accepted for compatibility, and has no effect."),
};
