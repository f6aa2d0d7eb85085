import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { SEEDED } from "../testing/arbitraries";
import { roundTripBy } from "../testing/run";

test("what is written reads back", () => {
  const roundTrip = roundTripBy("binary");
  const property = fc.property(fc.uint8Array(), (value) => void expect(roundTrip(value)).toEqual(value));
  fc.assert(property, SEEDED);
});
