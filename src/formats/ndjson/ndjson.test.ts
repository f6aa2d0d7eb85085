import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";
import { plain, type StoredObject, type WeftArray } from "../../values";
import { InputDocument } from "../document";
import { parseMimeType } from "../mime-type";
import { readNdjson } from "./reader";

const text = fc.string({ unit: fc.constantFrom(...'aé😀 "\\\r\n\0') });
const { value: json } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(text, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const writer = compile("output ndjson --- items");

test("what is written reads back", () => {
  const reader = compile("payload");
  fc.assert(
    fc.property(fc.array(json), (items) => {
      expect(reader.evaluate({ payload: input(writer.run({ items }).bytes, "ndjson") })).toEqual(items);
    }),
    { seed: 1 },
  );
});

test("a stream cut anywhere gives the bytes and warnings that the whole input gives", async () => {
  const script = compile("output ndjson --- payload map [$]");
  const line = fc.oneof(
    json.map((value) => JSON.stringify(value)),
    fc.constantFrom("", " ", '{"a":', '"open', "tru", "1 2"),
  );
  const lines = fc.array(fc.tuple(line, fc.constantFrom("\n", "\r\n", "\r", "")));
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(lines, sizes, async (pieces, cuts) => {
      const bytes = Buffer.from(pieces.flat().join(""));
      async function* chunks() {
        for (let at = 0, turn = 0; at < bytes.length; turn++)
          yield bytes.subarray(at, (at += cuts[turn % cuts.length]));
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
  const options = { name: "log", mimeType: parseMimeType("ndjson"), warn: () => {}, streamPath: [] };
  const settings = { streaming: false, ignoreEmptyLine: true, skipInvalid: false };
  const records = plain(readNdjson(new InputDocument({ next }, options), settings)) as WeftArray;
  expect(records.once).toBe(true);
  const cursor = records.cursor();
  const [first, second] = [cursor(), cursor()] as StoredObject[];
  expect(second.shape).toBe(first.shape);
  expect(pulled).toBe(2);
});

test("a skipped line is warned of by its number", () => {
  const warnings: string[] = [];
  const payload = input('1\r\n\r\n{"a":\r\n2', "ndjson", { skipInvalid: true });
  expect(compile("payload").evaluate({ payload }, { onWarning: (warning) => warnings.push(warning) })).toEqual([1, 2]);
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
