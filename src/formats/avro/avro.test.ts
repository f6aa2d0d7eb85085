import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, input } from "../..";
import { mutationsOf, SEEDED } from "../testing/arbitraries";
import { outcomeOf, run } from "../testing/run";

const fixture = (name) => readFileSync(join(__dirname, "fixtures", name));
const recordOf = (...fields) => ({ type: "record", name: "R", fields });
const decimal = { type: "bytes", logicalType: "decimal", precision: 4, scale: 2 };
const colour = { type: "enum", name: "Colour", symbols: ["RED", "BLUE"] };
const fixed = (size, logicalType?) => ({ type: "fixed", name: "F", size, logicalType });

function write(schema, body, properties = "") {
  return run(
    `output avro schemaUrl="classpath://s.avsc"${properties} --- ${body}`,
    {},
    { "s.avsc": JSON.stringify(schema) },
  );
}

function read(bytes, expression = "payload", schema?) {
  const payload = input(bytes, "application/avro", schema ? { schemaUrl: "s.avsc" } : {});
  return run(`output json --- ${expression}`, { payload }, { "s.avsc": JSON.stringify(schema) }).text;
}

const holds = (bytes, expected, schema?) => expect(read(bytes, `payload == ${expected}`, schema)).toBe("true");

const READING = `{
  id: 9223372036854775807, small: -2147483648, ok: true, ratio: 0.1, level: 0.1, note: "é😀",
  raw: dw::core::Binaries::fromHex("00FF"), code: "abc", state: "DONE", tags: ["a", "b"],
  counts: {"2": -9007199254740993, "1": 1}, price: -12345678901234567890.12, day: |1969-12-31|,
  clock: |23:59:59.999999|, at: |1960-01-02T03:04:05.678901Z|, local: |2024-02-29T12:00:00.005|, next: null }`;

describe("beside fastavro", () => {
  test.each(["null", "deflate", "snappy"])("its file with the codec %s is read", (codec) => {
    holds(fixture(`fastavro-${codec}.avro`), `[${READING}, ${READING}]`);
  });

  test("a record is written as the same bytes", () => {
    const { bytes } = write(JSON.parse(fixture("reading.avsc").toString()), READING);
    const lastBlock = (file) => {
      const body = Buffer.from(file).subarray(0, -16);
      return body.subarray(body.lastIndexOf(file.subarray(-16)) + 16).toString("hex");
    };
    expect(lastBlock(bytes)).toBe(lastBlock(fixture("fastavro-null.avro")));
  });
});

test.each([
  ["coerced text", "int", '"12"', "12"],
  ["a coerced number", "string", "12", '"12"'],
  ["NaN", "double", '"NaN"', '"NaN"'],
  ["the widest branch", ["int", "long"], "3000000000", "3000000000"],
  ["the exact branch", ["float", "string", "double"], "0.123456789012", "0.123456789012"],
  ["text that looks like a number", ["int", "string"], '"1"', '"1"'],
  ["text beyond an enum", [colour, "string"], '"GREEN"', '"GREEN"'],
  [
    "the record with these keys",
    [recordOf(), { ...recordOf({ name: "b", type: "int" }), name: "B" }],
    "{b: 1}",
    "{b: 1}",
  ],
  [
    "a default and a null",
    recordOf({ name: "a", type: "bytes", default: "ab" }, { name: "b", type: ["int", "null"] }),
    "{}",
    '{a: "ab" as Binary, b: null}',
  ],
  ["a default of the second branch", recordOf({ name: "a", type: ["int", "null"], default: null }), "{}", "{a: null}"],
  ["a decimal", decimal, "-1.28", "-1.28"],
  ["a fixed decimal", { ...decimal, ...fixed(4, "decimal") }, "-1", "-1"],
  ["a uuid", fixed(16, "uuid"), '"00112233-4455-6677-8899-aabbccddeeff"', '"00112233-4455-6677-8899-aabbccddeeff"'],
  ["a duration", fixed(12, "duration"), "{days: 2}", "{months: 0, days: 2, milliseconds: 0}"],
  [
    "an instant",
    { type: "long", logicalType: "timestamp-millis" },
    '"2024-01-01T02:00:00+02:00"',
    "|2024-01-01T00:00:00Z|",
  ],
  ["a count of days", { type: "int", logicalType: "date" }, "1", "|1970-01-02|"],
  ["an unknown logical type", { type: "int", logicalType: "x" }, "1", "1"],
  ["an array", { type: "array", items: "int" }, "[1, 2]", "[1, 2]"],
])("%s is written and read", (_, schema, given, expected) => holds(write(schema, `[${given}]`).bytes, `[${expected}]`));

test.each([
  [recordOf({ name: "a", type: "int" }), "[{a: 1}, {a: 2147483648}]", /int cannot hold .*, at \[1\]\.a$/],
  [recordOf({ name: "a", type: "int" }), "[{}]", /needs the field `a`/],
  [recordOf({ name: "a", type: "int" }), "[{a: 1, a: 2}]", /a field twice/],
  ["long", "[9223372036854775808]", /long cannot hold/],
  ["long", "[1.5]", /long cannot hold/],
  ["string", "[null]", /string cannot hold Null/],
  [decimal, "[1.005]", /until it is rounded/],
  [decimal, "[100]", /precision 4/],
  [colour, '["GREEN"]', /RED, BLUE cannot hold/],
  [fixed(2), '["abc"]', /holds 2 bytes, not 3/],
  [["null", "int"], "[{}]", /union of null, int cannot hold/],
  ["nothing", "[]", /s\.avsc: The Avro schema is not valid/],
])("%j refuses %s", (schema, body, message) => expect(() => write(schema, body)).toThrow(message));

test("the writer needs a schema", () => expect(() => run("output avro --- []")).toThrow("`schemaUrl`"));

test("a key that the schema lacks is reported once", () => {
  expect(write(recordOf(), "[{x: 1}, {x: 2}]").warnings).toEqual([expect.stringContaining("no field `x`")]);
});

describe("under a later schema", () => {
  const fields = [
    { name: "old", type: "int" },
    { name: "gone", type: "string" },
    { name: "colour", type: colour },
  ];
  const { bytes } = write(recordOf(...fields), '[{old: 1, gone: "x", colour: "BLUE"}]');

  test("fields are renamed, widened, dropped and added", () => {
    const later = recordOf(
      { name: "colour", type: { ...colour, symbols: ["RED", "OTHER"], default: "OTHER" } },
      { name: "renamed", aliases: ["old"], type: ["null", "double"] },
      { name: "day", type: { type: "int", logicalType: "date" }, default: 1 },
    );
    holds(bytes, '[{colour: "OTHER", renamed: 1, day: |1970-01-02|}]', later);
  });

  test.each([
    [{ name: "old", type: "string" }, "record 1, field old: The file has int where the schema wants string"],
    [{ name: "added", type: "int" }, "lacks the field `added`"],
  ])("%j is refused", (field, message) => expect(() => read(bytes, "payload", recordOf(field))).toThrow(message));
});

test.each([
  ["JSON", Buffer.from("[]"), "not an Avro container file"],
  ["a file cut short", fixture("fastavro-null.avro").subarray(0, -20), "record 2: The data ends too soon"],
  [
    "another codec",
    Buffer.from(fixture("fastavro-snappy.avro").toString("latin1").replace("snappy", "brotli"), "latin1"),
    "`brotli`",
  ],
])("%s is refused", (_, bytes, message) => expect(() => read(bytes)).toThrow(message));

test("a stream cut anywhere gives the records of many blocks", async () => {
  const { bytes } = write("long", "1 to 70000", ', codec="deflate"');
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += 997) yield bytes.subarray(start, start + 997);
  }
  const output = [];
  const script = compile("output json --- payload filter ($ mod 10000) == 0");
  for await (const chunk of script.stream({ payload: input(chunks(), "application/avro") })) output.push(chunk);
  expect(JSON.parse(Buffer.concat(output).toString())).toEqual([1, 2, 3, 4, 5, 6, 7].map((n) => n * 10000));
});

test("what is written reads back the same", () => {
  const schema = recordOf(
    { name: "long", type: "long" },
    { name: "any", type: { type: "array", items: ["null", "boolean", "int", "double", "string"] } },
    { name: "map", type: { type: "map", values: { ...decimal, precision: 30 } } },
  );
  const text = fc.string({ unit: "binary" });
  const any = fc.array(
    fc.oneof(fc.constant(null), fc.boolean(), fc.integer(), fc.double({ noDefaultInfinity: true }), text),
  );
  const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  const record = fc
    .tuple(long, any, text, long)
    .map(([a, b, key, c]) => `{"long":${a},"any":${JSON.stringify(b)},"map":{${JSON.stringify(key)}:${c}e-2}}`);
  const script = 'read(write(payload, "avro", {schemaUrl: "s", codec: codec}), "avro") == payload';
  const survives = (records, codec) =>
    run(script, { payload: input(`[${records}]`, "application/json"), codec }, { s: JSON.stringify(schema) }).text ===
    "true";
  fc.assert(
    fc.property(fc.array(record, { maxLength: 3 }), fc.constantFrom("null", "deflate", "snappy"), survives),
    SEEDED,
  );
});

test.each(["null", "deflate", "snappy"])("a damaged file with the codec %s gives a value or a WeftError", (codec) => {
  const { bytes } = write(
    JSON.parse(fixture("reading.avsc").toString()),
    `(1 to 20) map ${READING}`,
    `, codec="${codec}"`,
  );
  const outcomes = fc.sample(mutationsOf(bytes), SEEDED).map((mutated) => outcomeOf(() => read(mutated)));
  expect(outcomes).toContain("error");
});
