import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";
import { SEEDED } from "../testing/arbitraries";
import { roundTripBy } from "../testing/run";

const text = fc.string({ unit: fc.constantFrom(..."aué😀 =:#!\\\n\r\t\f") });
const files = fc.dictionary(text, text, { noNullPrototype: true });

test("what is written reads back", () => {
  const roundTrip = roundTripBy("properties");
  const property = fc.property(files, (value) => void expect(roundTrip(value)).toEqual(value));
  fc.assert(property, SEEDED);
});

test("writes the time, and then the keys in order", () => {
  const host = { now: () => Date.UTC(2024, 2, 5, 9, 30), timeZone: "UTC" };
  const { text } = compile('output properties --- { "b c": " x: y", a: 1.50 }').run({}, { host });
  expect(text).toBe("#Tue Mar 05 09:30:00 UTC 2024\na=1.5\nb\\ c=\\ x\\: y\n");
});

test("a broken escape is an error at its place", () => {
  const read = () => compile("payload").run({ payload: input("# \\u\nhome=C:\\users", "properties") });
  expect(read).toThrow(expect.objectContaining({ span: expect.objectContaining({ line: 2, column: 8 }) }));
});
