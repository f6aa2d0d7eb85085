import type { Format, PropertyTable } from "../formats";
import { arrayOf, objectOf, type StoredObject, type Value } from "../values";

/** A format as `dw::Runtime::dataFormatsDescriptor` shows it. */
export function describeFormat({ id, binary = false, extensions, mimeTypes, reader, writer }: Format): StoredObject {
  const patterns = mimeTypes.filter((mimeType) => mimeType.includes("*"));
  return objectOf({
    name: id,
    binary,
    defaultEncoding: binary ? undefined : "UTF-8",
    extensions: arrayOf(extensions),
    defaultMimeType: mimeTypes[0],
    acceptedMimeTypes: arrayOf(patterns.length > 0 ? patterns : mimeTypes),
    readerProperties: describeProperties(reader?.properties),
    writerProperties: describeProperties(writer?.properties),
  });
}

function describeProperties(table: PropertyTable = {}): Value {
  return arrayOf(
    Object.entries(table).map(([name, { type, summary, defaultValue, choices = [] }]) =>
      objectOf({
        name,
        optional: true,
        defaultValue: defaultValue as Value | undefined,
        description: summary,
        possibleValues: arrayOf(type === "Boolean" ? [true, false] : choices),
      }),
    ),
  );
}
