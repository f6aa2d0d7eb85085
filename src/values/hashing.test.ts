import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  arrayOf,
  Binary,
  equal,
  Key,
  objectOf,
  parseNumber,
  similar,
  SimilarSet,
  temporals,
  type Value,
  ValueSet,
} from "./index";

const numerals = [
  "0",
  "1",
  "1.0",
  "1.50",
  "1.5",
  "0.015",
  "1.5E-2",
  "1E+3",
  "1000",
  "1E+20",
  "100000000000000000000",
  "9007199254740993",
  "9007199254740992",
];
const moments = ["2024-01-01", "2024-01-01T00:00:00Z", "2024-01-01T01:00:00+01:00", "10:00:00", "P1D"];
const texts = [...numerals, ...moments, "", "a", "true", "TRUE", "false", "null"];

const leaves: Value[] = [
  null,
  true,
  false,
  ...texts,
  ...texts.map((text) => new Key(text)),
  ...numerals.map((text) => parseNumber(text)!),
  ...moments.map((text) => temporals().literal(text)),
  new Binary(Uint8Array.of(97)),
];

const leaf = fc.constantFrom(...leaves);
const value = fc.oneof(
  leaf,
  fc.array(leaf, { maxLength: 2 }).map(arrayOf),
  leaf.map((a) => objectOf({ a })),
);
const values = fc.array(value, { maxLength: 40, size: "max" });
const settings = { seed: 1, numRuns: 100 };

describe("hashed sets agree with a scan", () => {
  test("ValueSet, by equal", () => {
    const property = fc.property(values, (all) => {
      const set = new ValueSet();
      const isFirst = (one: Value, index: number) => all.findIndex((other) => equal(other, one)) === index;
      expect(all.map((one) => set.add(one))).toEqual(all.map(isFirst));
    });
    fc.assert(property, settings);
  });

  test("SimilarSet, by similar", () => {
    const property = fc.property(values, values, (members, sought) => {
      const set = new SimilarSet(members);
      const isThere = (one: Value) => members.some((member) => similar(member, one));
      expect(sought.map((one) => set.has(one))).toEqual(sought.map(isThere));
    });
    fc.assert(property, settings);
  });
});
