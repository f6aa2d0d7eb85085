import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";
import { SEEDED } from "../testing/arbitraries";
import { evaluate, roundTripBy } from "../testing/run";

const text = fc.string({ unit: fc.constantFrom(..."a2é😀 +%&=\n") });
const forms = fc.dictionary(text.filter(Boolean), fc.option(text), { noNullPrototype: true });

test("what is written reads back", () => {
  const roundTrip = roundTripBy("urlencoded");
  const property = fc.property(forms, (value) => void expect(roundTrip(value)).toEqual(value));
  fc.assert(property, SEEDED);
});

test("a broken escape is an error at its place", () => {
  const read = () => compile("payload").run({ payload: input("a=1&b=50%", "urlencoded") });
  expect(read).toThrow(expect.objectContaining({ span: expect.objectContaining({ line: 1, column: 9 }) }));
});

test.each(["1\n", "1 ", "1\n  "])("the end of %j is kept, with a warning", (field) => {
  const payload = input(`a=${field}`, "urlencoded");
  expect(evaluate("payload.a", { payload })).toEqual({ value: field, warnings: [expect.stringMatching(/line break/)] });
});
