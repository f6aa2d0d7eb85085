import { expect, test } from "@jest/globals";
import { Harness, segmentOf, type Settings } from "../../testing/flatfile";

const ROW = segmentOf(
  "name: s, type: String, length: 2",
  "name: n, type: Integer, length: 2",
  "name: z, type: Integer, length: 2, format: { justify: ZEROES }",
);

const TABLE = segmentOf(
  "name: n, type: Integer, length: 1",
  "name: t, type: String, length: 1, count: 3, controlVal: n",
  "name: end, type: String, length: 1, tagValue: '.'",
);

test.each<[Settings, string]>([
  [{}, "    00"],
  [{ useMissCharAsDefaultForFill: true }, "      "],
  [{ missingValues: "SPACES" }, "      "],
  [{ missingValues: "zeroes" }, "  0000"],
  [{ missingValues: "nulls" }, "\0\0\0\0\0\0"],
  [{ missingValues: "none" }, ""],
])("fills missing values with %j", (settings, text) => {
  expect(new Harness(ROW).write({ s: null, n: "" }, settings)).toBe(text);
});

test.each([
  ["lf", "\n"],
  ["cr", "\r"],
  ["crlf", "\r\n"],
  ["None", ""],
])("parts records with %s", (recordTerminator, between) => {
  expect(new Harness(ROW).write([{ s: "a" }, { s: "b" }], { recordTerminator })).toBe(`a   00${between}b   00`);
});

test.each<[object, Settings, string]>([
  [{ t: ["a"] }, {}, "1a  ."],
  [{ t: ["a"] }, { truncateDependingOn: true }, "1a."],
  [{ n: 2, t: ["a"] }, { truncateDependingOn: true }, "2a ."],
  [{}, { truncateDependingOn: true }, "0."],
  [{}, { truncateDependingOn: true, notTruncateDependingOnSubjectNotPresent: true }, "0   ."],
])("writes the table of %j with %j", (record, settings, text) => {
  expect(new Harness(TABLE).write(record, settings)).toBe(text);
  expect(new Harness(TABLE).read(text, { ...settings, recordParsing: "noTerminator" })).toMatchObject([
    { n: Number(text[0]) },
  ]);
});

test.each<[unknown, Settings, string]>([
  [{ n: 1, t: ["a", "b"] }, {}, "n counts 1 items, but 2 are given, at [0].t"],
  [{ t: ["a", "b", "c", "d"] }, {}, "The schema has room for only 3 items, at [0].t"],
  [{ t: ["a", "bc"] }, {}, "at [0].t[1]"],
  [[7], {}, "The schema expects an object, not Number (7), at [0]"],
])("refuses %j", (data, settings, message) => {
  expect(() => new Harness(TABLE).write(data, settings)).toThrow(message);
});

test("enforceRequires names the missing value", () => {
  expect(() => new Harness(ROW).write({ s: "a" }, { enforceRequires: true })).toThrow("missing, at [0].n");
});

test("warns once of a key that the schema lacks", () => {
  const harness = new Harness(ROW);
  harness.write([{ x: 1 }, { x: 2 }]);
  expect(harness.warnings).toEqual(["The schema has no `x` in Row, so it is not written"]);
});

test("warns of a character that the code page lacks", () => {
  const harness = new Harness(ROW);
  expect(harness.writeBytes({ s: "€" }, { encoding: "cp037" })[0]).toBe(0x6f);
  expect(harness.writeBytes({ s: "€" }, { encoding: "cp1140" })[0]).toBe(0x9f);
  expect(harness.warnings).toEqual(['cp037 lacks a character of "€", which is written as ?']);
});

test("the views of an overlay fill each other's gaps, and the first wins", () => {
  const harness = new Harness({ "r.cpy": "01 R. 05 A. 10 B PIC X. 10 FILLER PIC X. 05 C REDEFINES A PIC XX." });
  expect(harness.write({ "*": { A: { B: "a" }, C: "ab" } })).toBe("ab");
  expect(harness.warnings).toEqual([]);
  expect(harness.write({ "*": { A: { B: "x" }, C: "ab" } })).toBe("xb");
  expect(harness.warnings).toEqual([expect.stringContaining("C disagrees")]);
});
