import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { decimalOf, numberToString } from "../../values";
import { characterTable } from "../common/characters";
import type { Sink } from "../sink";
import { bytesWritten } from "../testing/direct";
import { Fragment } from "./fragment";

function written(bufferSize: number, write: (sink: Sink) => void): string {
  return Buffer.from(bytesWritten(write, { bufferSize })).toString();
}

test("texts come out as they went in, whatever the size of the buffer", () => {
  const quotes = characterTable(/"/);
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom("a", "é", '"', "ж"), maxLength: 200, size: "max" }),
  );
  const property = fc.property(fc.array(text), fc.integer({ min: 0, max: 2000 }), (texts, bufferSize) => {
    const output = written(bufferSize, (sink) =>
      texts.forEach((each) => sink.writeUnless(quotes, each) || sink.write(each)),
    );
    expect(output).toBe(texts.join(""));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("a fragment is the same before and after it is kept encoded", () => {
  const property = fc.property(fc.string({ unit: "binary" }), fc.integer({ min: 0, max: 600 }), (text, bufferSize) => {
    const fragment = new Fragment(text);
    const output = written(bufferSize, (sink) => Array.from({ length: 40 }, () => sink.writeFragment(fragment)));
    expect(output).toBe(text.repeat(40));
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

test("a text with a special character is left to the caller", () => {
  expect(written(64, (sink) => expect(sink.writeUnless(characterTable(/"/), 'a"b')).toBe(false))).toBe("");
});

test("numbers are written as they are printed", () => {
  const coefficient = fc.oneof(
    fc.integer(),
    fc.maxSafeInteger(),
    fc.integer({ min: -20, max: 20 }).map((tens) => tens * 100),
  );
  const property = fc.property(coefficient, fc.integer({ min: -2, max: 9 }), (digits, scale) => {
    const number = decimalOf(digits, scale);
    expect(written(64, (sink) => sink.writeNumber(number))).toBe(numberToString(number));
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});
