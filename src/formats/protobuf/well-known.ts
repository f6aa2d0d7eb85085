// Google's common messages, which stand for plain values. Their fields are taken by position, since their names differ
// between a descriptor and the copies that protobufjs brings.
import type { Type } from "protobufjs";
import { arrayOf, fromBigInt, fromUnscaled, kindOf, type Num, temporals, toBigInt, type Value } from "../../values";
import { Malformed } from "../common/malformed";
import {
  durationNanosFor,
  epochNanosFor,
  floorDivide,
  fromEpochNanos,
  itemsFor,
  NANOS_PER_SECOND,
} from "../common/typed-values";

/** The values of each field of a message, in the order of its schema. */
export type Fields = readonly (readonly Value[] | undefined)[];

interface WellKnown {
  /** Null and arrays are values of this type, rather than a missing or a repeated field. */
  readonly takes?: readonly string[];
  read(fields: Fields): Value;
  write(value: Value): Fields;
}

/** Ten thousand years. */
const LONGEST_DURATION = 315_576_000_001n * NANOS_PER_SECOND;

/** The position of the field of a `Value` that holds each kind. Any other kind is written as a string. */
const VALUE_FIELDS: Readonly<Record<string, number | undefined>> = {
  Null: 0,
  Number: 1,
  Boolean: 3,
  Object: 4,
  Array: 5,
  Range: 5,
};
const STRING_FIELD = 2;

const WRAPPER: WellKnown = { read: ([field]) => field?.[0] ?? null, write: (value) => [[value]] };

function nanosIn([seconds, nanos]: Fields): bigint {
  return toBigInt((seconds?.[0] ?? 0) as Num) * NANOS_PER_SECOND + toBigInt((nanos?.[0] ?? 0) as Num);
}

function fieldsOf(nanos: bigint, seconds: bigint): Fields {
  return [[fromBigInt(seconds)], [fromBigInt(nanos - seconds * NANOS_PER_SECOND)]];
}

const TYPES: Readonly<Record<string, WellKnown>> = {
  ...Object.fromEntries(
    ["Bool", "Bytes", "Double", "Float", "Int32", "Int64", "String", "UInt32", "UInt64"].map((name) => [
      `${name}Value`,
      WRAPPER,
    ]),
  ),
  Struct: WRAPPER,
  ListValue: {
    takes: ["Array"],
    read: ([items = []]) => arrayOf(items),
    write: (value) => [itemsFor(value, "A Protobuf ListValue")],
  },
  Value: {
    takes: ["Null", "Array"],
    read: (fields) => fields.find(Boolean)?.[0] ?? null,
    write: (value) => [...new Array<undefined>(VALUE_FIELDS[kindOf(value)] ?? STRING_FIELD), [value]],
  },
  Timestamp: {
    read: (fields) => fromEpochNanos(nanosIn(fields), "LocalDateTime"),
    write(value) {
      const nanos = epochNanosFor(value, "A Protobuf Timestamp");
      return fieldsOf(nanos, floorDivide(nanos, NANOS_PER_SECOND));
    },
  },
  Duration: {
    read(fields) {
      const nanos = nanosIn(fields);
      if (nanos >= LONGEST_DURATION || -nanos >= LONGEST_DURATION) throw new Malformed("The duration is out of range");
      return temporals().durationOf(fromUnscaled(nanos, 9));
    },
    write(value) {
      const nanos = durationNanosFor(value, "A Protobuf Duration");
      return fieldsOf(nanos, nanos / NANOS_PER_SECOND);
    },
  },
};

export function wellKnown({ name, parent }: Type): WellKnown | undefined {
  return Object.hasOwn(TYPES, name) && parent?.fullName === ".google.protobuf" ? TYPES[name] : undefined;
}
