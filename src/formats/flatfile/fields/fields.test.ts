import { expect, test } from "@jest/globals";
import { Harness, segmentOf } from "../../testing/flatfile";

const field = (definition: string) => new Harness(segmentOf(`name: x, ${definition}`));

test.each([
  ["type: String, length: 5", " ab  ", " ab"],
  ["type: String, length: 5, format: { justify: RIGHT }", "  ab ", "ab "],
  ["type: String, length: 5, format: { justify: NONE }", " ab  ", " ab  "],
  ["type: Boolean, length: 1", "T", true],
  ["type: Boolean, length: 5", "false", false],
  ["type: Integer, length: 5", "  -42", -42],
  ["type: Integer, length: 5, format: { justify: left }", "42   ", 42],
  ["type: Integer, length: 5, format: { justify: zeroes }", "-0042", -42],
  ["type: Integer, length: 5, format: { justify: ZEROES, sign: ALWAYS_LEFT }", "+0042", 42],
  ["type: Integer, length: 5, format: { sign: ALWAYS_RIGHT }", "  42-", -42],
  ["type: Integer, length: 5, format: { sign: OPTIONAL }", "   42", 42],
  ["type: Decimal, length: 6", " -1.25", -1.25],
  ["type: Decimal, length: 6, format: { implicit: 2, justify: ZEROES }", "000005", 0.05],
  ["type: Decimal, length: 10, format: { pattern: '#,##0.00' }", "  1,234.50", 1234.5],
  ["type: Decimal, length: 7, format: { pattern: '0.00', justify: ZEROES }", "-001.50", -1.5],
  ["type: Decimal, length: 7, format: { pattern: '0.00;(0.00)' }", " (1.50)", -1.5],
  ["type: Decimal, length: 5, format: { pattern: '0.00', locale: de }", " 1,50", 1.5],
  ["type: Zoned, length: 4, format: { implicit: 1 }", "012L", -12.3],
  ["type: Zoned, length: 4, format: { sign: ALWAYS_LEFT }", "{123", 123],
  ["type: Zoned, length: 4, format: { sign: NEGATIVE_ONLY }", "0123", 123],
  ["type: Date, length: 8", "20240229", "2024-02-29"],
  ["type: Date, length: 6", "240229", "2024-02-29"],
  ["type: Date, length: 11, format: { pattern: dd MMM yyyy }", "29 Feb 2024", "2024-02-29"],
  ["type: Date, length: 6, format: { pattern: yyyyMM }", "202402", "2024-02-01"],
  ["type: Date, length: 7, format: { pattern: yyyyDDD }", "2024060", "2024-02-29"],
  ["type: Time, length: 4", "0000", "00:00:00"],
  ["type: Time, length: 9", "235958123", "23:59:58.123"],
  ["type: DateTime, length: 14", "20240229235958", "2024-02-29T23:59:58"],
  ["type: DateTime, length: 17", "20240229235958123", "2024-02-29T23:59:58.123"],
  ["type: DateTime, length: 8", "20240229", "2024-02-29T00:00:00"],
])("%s spells %j", (definition, text, x) => {
  expect(field(definition).read(text)).toEqual([{ x }]);
  expect(field(definition).write({ x })).toBe(text);
});

test.each([
  ["type: Integer, length: 4", "12 3", 'Expected a whole number but found "12 3"'],
  ["type: Integer, length: 4", " 1.5", "Expected a whole number"],
  ["type: Decimal, length: 5, format: { pattern: '0.00' }", "1.2.3", "Expected a number in the pattern 0.00"],
  ["type: Decimal, length: 3, format: { pattern: '000' }", "12L", "Expected a number in the pattern 000"],
  ["type: Zoned, length: 3", "1A2", "Expected a zoned decimal"],
  ["type: Date, length: 8", "20241301", "Expected a Date in the pattern yyyyMMdd"],
  ["type: Date, length: 8", "20230230", "Expected a Date in the pattern yyyyMMdd"],
  ["type: Packed, length: 2", "\x12\x34", "Expected a packed decimal but found the bytes 1234"],
])("%s refuses to read %j", (definition, text, message) => {
  expect(() => field(definition).read(text)).toThrow(`in: record 1 (Row), field x at position 1: ${message}`);
});

test.each([
  ["type: String, length: 2", "abc", "takes 3 positions, but its field has 2 (trimValues=true cuts it)"],
  ["type: String, length: 5", "a\nb", "would end its record"],
  ["type: String, length: 5", [1], "The field holds text, not Array ([1])"],
  ["type: String, length: 1, tagValue: H", "D", 'must be "H", not "D"'],
  ["type: Integer, length: 2", -10, "takes 3 positions, but its field has 2"],
  ["type: Integer, length: 5", 1.5, "its field holds whole numbers"],
  ["type: Integer, length: 5", "many", 'The field holds a number, not String ("many")'],
  ["type: Integer, length: 5, format: { sign: UNSIGNED }", -1, "its field is unsigned"],
  ["type: Decimal, length: 5, format: { implicit: 2 }", 1.005, "its field holds 2 decimal places"],
  ["type: Decimal, length: 5, format: { implicit: -2 }", 150, "its field holds multiples of 100"],
  ["type: Zoned, length: 2", 100, "takes 3 digits, but its field has 2"],
  ["type: Packed, length: 2", 1000, "takes 4 digits, but its field has 3"],
  ["type: Binary, length: 2", 32768, "does not fit in 2 bytes"],
  ["type: Binary, length: 2, format: { digits: 3 }", 1000, "takes 4 digits, but its field has 3"],
  ["type: Date, length: 8", "soon", 'not String ("soon")'],
])("%s refuses to write %j", (definition, x, message) => {
  const write = () => field(definition).write([{}, { x }], { encoding: "ISO-8859-1" });
  expect(write).toThrow(`${message}, at [1].x`);
});

test("trimValues cuts strings between characters, and never numbers", () => {
  expect(field("type: String, length: 3").write({ x: "ab😀" }, { trimValues: true })).toBe("ab ");
  expect(field("type: String, length: 3").write({ x: "abé" }, { trimValues: true, lengthUnit: "bytes" })).toBe("ab ");
  expect(() => field("type: Integer, length: 1").write({ x: 10 }, { trimValues: true })).toThrow("takes 2 positions");
});

test("a zoned sign is a half-byte in EBCDIC, whatever character that makes", () => {
  const zoned = field("type: Zoned, length: 2");
  expect([...zoned.writeBytes([{ x: 10 }, { x: -10 }], { encoding: "cp273" })]).toEqual([0xf1, 0xc0, 0x15, 0xf1, 0xd0]);
  expect(zoned.read(Uint8Array.of(0xf1, 0xd0, 0x25, 0xf1, 0xf0), { encoding: "cp273" })).toEqual([
    { x: -10 },
    { x: 10 },
  ]);
});
