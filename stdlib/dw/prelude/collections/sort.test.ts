import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { compare, parseNumber, type Value } from "../../../../src/values";
import { sortedPositions } from "./sort";

const unit = fc.constantFrom("a", "b", "\0", "é", "😀", "\uffff");
const prefix = fc.constantFrom("", "a long shared start", "a long shared start, and more");
const numeral = fc.constantFrom("0.10000000000000000001", "0.10000000000000000002", "0.1", "-1E+400", "1E+400", "2.0");

const keyKinds: [string, fc.Arbitrary<Value>][] = [
  ["small integers", fc.integer({ min: -5, max: 5 })],
  ["large integers", fc.maxSafeInteger()],
  [
    "decimals",
    fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      numeral.map((text) => parseNumber(text)!),
    ),
  ],
  ["texts", fc.tuple(prefix, fc.string({ unit, maxLength: 5 })).map((parts) => parts.join(""))],
  ["texts that mostly tie", prefix],
];

describe("the radix sorts agree with a stable comparison sort", () => {
  test.each(keyKinds)("on %s", (_, key) => {
    const property = fc.property(fc.array(key, { minLength: 1000, maxLength: 1200 }), (keys) => {
      const expected = [...keys.keys()].sort((left, right) => compare(keys[left], keys[right]));
      expect(sortedPositions(keys)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 5, endOnFailure: true });
  });
});
