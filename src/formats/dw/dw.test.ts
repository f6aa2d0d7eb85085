import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { dataOf, SEEDED } from "../testing/arbitraries";
import { roundTripBy } from "../testing/run";

const text = fc.oneof(fc.string({ unit: fc.constantFrom(..."aé😀 \"'`$(\\\n\r\0/|#@") }), fc.constantFrom("if", "ns"));

test.each(["dw", 'dw indent=""'])("what is written as %s reads back", (directive) => {
  const roundTrip = roundTripBy(directive);
  const property = fc.property(dataOf(text, fc.uint8Array()), (value) => void expect(roundTrip(value)).toEqual(value));
  fc.assert(property, { ...SEEDED, numRuns: 500 });
});
