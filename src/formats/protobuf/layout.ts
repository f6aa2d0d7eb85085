import { Enum, type MapField, type OneOf, Type } from "protobufjs";
import { isNumber, metadataOf, objectOf, plain, type Value, withMetadata } from "../../values";
import { cannotHold, textFor } from "../common/typed-values";
import { type Scalar, SCALARS, WIRE } from "./wire";

/** A field as the wire has it. */
export interface Slot {
  readonly id: number;
  readonly name: string;
  readonly content: Scalar | Type | MapEntry;
  /** That of one value, when it is not packed. */
  readonly wireType: number;
  readonly isRepeated: boolean;
  readonly isPacked: boolean;
  readonly isRequired: boolean;
  /** Whether the wire tells a field that is left out from one that is zero. */
  readonly hasPresence: boolean;
  readonly oneof: OneOf | undefined;
}

/** The fields of a message, in the order of its schema. */
export class Layout {
  readonly indexById: ReadonlyMap<number, number>;
  readonly byName: ReadonlyMap<string, Slot>;

  constructor(readonly slots: readonly Slot[]) {
    this.indexById = new Map(slots.map(({ id }, index) => [id, index]));
    this.byName = new Map(slots.map((slot) => [slot.name, slot]));
  }
}

/** A map is a repeated message of a key and a value. */
export class MapEntry extends Layout {}

export function isScalar(content: Slot["content"]): content is Scalar {
  return "wireType" in content;
}

const layouts = new WeakMap<Type, Layout>();

export function layoutOf(type: Type): Layout {
  let layout = layouts.get(type);
  if (layout) return layout;
  const slots = type.fieldsArray.map((field): Slot => {
    const { id, name, resolvedType, map, repeated } = field;
    const value = resolvedType instanceof Enum ? enumScalar(resolvedType) : (resolvedType ?? SCALARS[field.type]);
    if (map) {
      const key = SCALARS[(field as unknown as MapField).keyType];
      return {
        ...slotOf(id, name, new MapEntry([slotOf(1, "key", key), slotOf(2, "value", value)])),
        isRepeated: true,
      };
    }
    const slot = slotOf(id, name, value);
    return {
      ...slot,
      wireType: field.delimited ? WIRE.startGroup : slot.wireType,
      isRepeated: repeated,
      isPacked: repeated && field.packed && slot.wireType !== WIRE.lengthDelimited,
      isRequired: field.required,
      hasPresence: value instanceof Type || Boolean(field.hasPresence),
      oneof: field.partOf ?? undefined,
    };
  });
  layouts.set(type, (layout = new Layout(slots)));
  return layout;
}

function slotOf(id: number, name: string, content: Slot["content"]): Slot {
  const wireType = isScalar(content) ? content.wireType : WIRE.lengthDelimited;
  const flags = { isRepeated: false, isPacked: false, isRequired: false, hasPresence: true };
  return { id, name, content, wireType, ...flags, oneof: undefined };
}

const UNRECOGNIZED = "-UNRECOGNIZED";
const INDEX = "protobufEnumIndex";

export const NULL_VALUE: Scalar = {
  wireType: WIRE.varint,
  zero: null,
  read: (reader) => (reader.int32(), null),
  write(writer, value) {
    if (plain(value) !== null) throw cannotHold("A Protobuf NullValue", value);
    writer.int32(0);
  },
};

/** A label carries its index, so that one which the schema lacks can be written again. */
function enumScalar({ fullName, name, values }: Enum): Scalar {
  if (fullName === ".google.protobuf.NullValue") return NULL_VALUE;
  const labelled = (label: string, index: number): Value => withMetadata(label, objectOf({ [INDEX]: index }));
  const indexes = new Map(Object.entries(values));
  const labels = new Map([...indexes].reverse().map(([label, index]) => [index, labelled(label, index)]));
  const at = (index: number): Value => labels.get(index) ?? labelled(UNRECOGNIZED, index);
  const target = `The Protobuf enum ${name} of ${[...indexes.keys()].join(", ")}`;
  return {
    wireType: WIRE.varint,
    zero: at(0),
    read: (reader) => at(reader.int32()),
    write(writer, value) {
      if (isNumber(plain(value))) return SCALARS.int32.write(writer, value);
      const label = textFor(value, target);
      const index = label === UNRECOGNIZED ? metadataOf(value)?.get(INDEX) : indexes.get(label);
      if (index === undefined) throw cannotHold(target, value);
      SCALARS.int32.write(writer, index);
    },
  };
}
