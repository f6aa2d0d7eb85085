import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";
import { asArray, drain, type StoredObject } from "../../values";
import { chunkSizes, dataOf, SEEDED } from "../testing/arbitraries";
import { documentOf, propertiesOf } from "../testing/direct";
import { evaluate, roundTripBy } from "../testing/run";
import { inChunks } from "../testing/sources";
import { READER_PROPERTIES } from "./properties";
import { readNdjson } from "./reader";

const text = fc.string({ unit: fc.constantFrom(...'aé😀 "\\\r\n\0') });
const json = dataOf(text);

test("what is written reads back", () => {
  const roundTrip = roundTripBy("ndjson");
  const property = fc.property(fc.array(json), (value) => void expect(roundTrip(value)).toEqual(value));
  fc.assert(property, SEEDED);
});

test("a stream cut anywhere gives the bytes and warnings that the whole input gives", async () => {
  const script = compile("output ndjson --- payload map [$]");
  const line = fc.oneof(
    json.map((value) => JSON.stringify(value)),
    fc.constantFrom("", " ", '{"a":', '"open', "tru", "1 2"),
  );
  const lines = fc.array(fc.tuple(line, fc.constantFrom("\n", "\r\n", "\r", "")));
  await fc.assert(
    fc.asyncProperty(lines, chunkSizes(9), async (pieces, cuts) => {
      const bytes = Buffer.from(pieces.flat().join(""));
      async function* chunks() {
        yield* drain(inChunks(bytes, cuts));
      }
      const [expected, warnings, output]: [string[], string[], Uint8Array[]] = [[], [], []];
      const type = "application/x-ndjson; skipInvalid=true";
      const whole = script.run({ payload: input(bytes, type) }, { onWarning: (warning) => expected.push(warning) });
      const stream = script.stream({ payload: input(chunks(), type) }, { onWarning: (one) => warnings.push(one) });
      for await (const chunk of stream) output.push(chunk);
      expect([Buffer.concat(output).toString(), warnings]).toEqual([whole.text, expected]);
    }),
    { seed: 1 },
  );
});

test("a streamed input is read a line at a time, into objects of one shape", () => {
  let pulled = 0;
  const next = () => Buffer.from(`{"id": ${++pulled}}\n`);
  const records = asArray(readNdjson(documentOf({ next }, { streamPath: [] }), propertiesOf(READER_PROPERTIES)));
  expect(records.once).toBe(true);
  const cursor = records.cursor();
  const [first, second] = [cursor(), cursor()] as StoredObject[];
  expect(second.shape).toBe(first.shape);
  expect(pulled).toBe(2);
});

test("a skipped line is warned of by its number", () => {
  const payload = input('1\r\n\r\n{"a":\r\n2', "ndjson", { skipInvalid: true });
  const { value, warnings } = evaluate("payload", { payload });
  expect(value).toEqual([1, 2]);
  expect(warnings).toEqual(["payload:3: The line is skipped. Expected a JSON value, but found the end of the line"]);
});

test.each([
  ["a value that runs over two lines", '1\n{"a":\n2}', { line: 2, column: 6, excerpt: '{"a":' }],
  ["two values on a line", "{} {}", { line: 1, column: 4, excerpt: "{} {}" }],
  ["a NUL", "1\n2\n3\n4\0", { line: 4, column: 2 }],
])("%s is an error at its place", (_, content, span) => {
  const read = () => compile("payload").run({ payload: input(content, "ndjson") });
  expect(read).toThrow(expect.objectContaining({ code: "INPUT", span: expect.objectContaining(span) }));
});
