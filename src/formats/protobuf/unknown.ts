// A field that the schema lacks has the key `-35` for the number 35, and its wire type as metadata.
import { Reader, type Writer } from "protobufjs";
import { asString, kindOf, metadataOf, ObjectBuilder, objectOf, type Value, withMetadata } from "../../values";
import { Malformed } from "../common/malformed";
import { objectFor } from "../common/typed-values";
import { Unwritable } from "../unwritable";
import { readGroup, type Scalar, SCALARS, tagOf, WIRE } from "./wire";

const LARGEST_ID = 2 ** 29 - 1;

const ENCODINGS: readonly { readonly name: string; readonly wireType: number; readonly scalar?: Scalar }[] = [
  { name: "Varint", wireType: WIRE.varint, scalar: SCALARS.int64 },
  { name: "64Bit", wireType: WIRE.bits64, scalar: SCALARS.sfixed64 },
  { name: "LengthDelimited", wireType: WIRE.lengthDelimited, scalar: SCALARS.bytes },
  { name: "Group", wireType: WIRE.startGroup },
  { name: "32Bit", wireType: WIRE.bits32, scalar: SCALARS.sfixed32 },
];

export function unknownKey(id: number): string {
  return `-${id}`;
}

export function unknownId(key: string): number | undefined {
  return /^-[1-9]\d*$/.test(key) && -key <= LARGEST_ID ? -key : undefined;
}

export function readUnknown(reader: Reader, tag: number): Value {
  const [id, wireType] = [tag >>> 3, tag & 7];
  const encoding = ENCODINGS.find((candidate) => candidate.wireType === wireType);
  if (id === 0 || !encoding) throw new Malformed(`No field has the number ${id} and the wire type ${wireType}`);
  const value = encoding.scalar ? encoding.scalar.read(reader) : readFields(new Reader(readGroup(reader, id)));
  return withMetadata(value, objectOf({ wireType: encoding.name }));
}

function readFields(reader: Reader): Value {
  const fields = new ObjectBuilder();
  while (reader.pos < reader.len) {
    const tag = reader.tag();
    fields.add(unknownKey(tag >>> 3), readUnknown(reader, tag));
  }
  return fields.build();
}

/** With no `wireType` stated, the value's kind decides. */
export function writeUnknown(writer: Writer, id: number, value: Value): void {
  const usual = kindOf(value) === "Number" ? "Varint" : kindOf(value) === "Object" ? "Group" : "LengthDelimited";
  const name = asString(metadataOf(value)?.get("wireType") ?? usual);
  const encoding = ENCODINGS.find((candidate) => candidate.name === name);
  if (!encoding) throw new Unwritable(`A \`wireType\` is one of ${ENCODINGS.map((known) => known.name).join(", ")}`);
  writer.uint32(tagOf(id, encoding.wireType));
  if (encoding.scalar) return encoding.scalar.write(writer, value);
  const fields = objectFor(value, "A Protobuf group");
  for (let index = 0; index < fields.size; index++) {
    const inner = unknownId(fields.nameAt(index));
    if (inner === undefined) throw new Unwritable("The keys of an unknown group are numbers of fields, such as `-1`");
    writeUnknown(writer, inner, fields.valueAt(index));
  }
  writer.uint32(tagOf(id, WIRE.endGroup));
}
