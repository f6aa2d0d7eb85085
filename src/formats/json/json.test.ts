import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";

const copy = compile("payload");

test("what is written reads back as JavaScript's own parser reads it", () => {
  const property = fc.property(fc.jsonValue({ stringUnit: "grapheme" }), (value) => {
    const text = JSON.stringify(value);
    expect(JSON.stringify(JSON.parse(copy.run({ payload: input(text) }).text))).toBe(text);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each([
  ["", "Expected a JSON value, but found the end of the input"],
  ["{a: 1}", "Expected a key in double quotes, but found `a`"],
  ['{"a" 1}', "Expected `:` after the key, but found `1`"],
  ['["C:\\dir"]', "JSON has no escape `\\d`"],
  ['["a\nb"]', 'closing quote or an escape, but found "\\n"'],
  ["[1.]", "`1.` is not a JSON number"],
  ["[tru]", "Expected a JSON value, but found `t`"],
  ["{} {}", "Expected the end of the input"],
  ["[".repeat(2001), "deeper than the limit of 2000"],
])("malformed input %#", (text, message) => {
  expect(() => copy.run({ payload: input(text) })).toThrow(message);
});
