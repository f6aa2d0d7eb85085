import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { convert, objectOf, type RunContext, temporals } from "..";

const { add, format, fromEpochMillis, literal, now, subtract, toEpochMillis } = temporals();

const SEEDED = { seed: 2024, numRuns: 200 };
const millis = fc.integer({ min: Date.UTC(1972, 0), max: Date.UTC(2090, 0) });
const zone = fc.constantFrom("Z", "-03:30", "America/New_York", "Europe/Dublin", "Australia/Lord_Howe");
const dateTime = fc.tuple(millis, zone).map(([instant, name]) => fromEpochMillis(instant, name));

describe("a DateTime", () => {
  test("prints as text that JavaScript reads as the same instant", () => {
    const property = fc.property(millis, zone, (instant, name) => {
      expect(Date.parse(fromEpochMillis(instant, name).toString())).toBe(instant);
    });
    fc.assert(property, SEEDED);
  });

  test("plus its distance to another is the other", () => {
    const property = fc.property(dateTime, dateTime, (from, to) => {
      expect(toEpochMillis(add(from, literal(String(subtract(to, from)))))).toBe(toEpochMillis(to));
    });
    fc.assert(property, SEEDED);
  });

  test.each([
    ["yyyyMMddHHmmssSSSXX", "en"],
    ["EEEE d MMMM y, h:mm:ss.SSS a O", "fr"],
    ["YYYY-ww-e kk:mm:ss.n xxx'['VV']'", "de-DE"],
    ["uuuu DDD A ZZZZ", "en"],
  ])("is read back from %s in %s", (pattern, locale) => {
    const properties = objectOf({ format: pattern, locale });
    const property = fc.property(dateTime, (value) => {
      expect(String(convert(format(value, properties), "DateTime", properties))).toBe(value.toString());
    });
    fc.assert(property, SEEDED);
  });
});

describe("now", () => {
  const nowIn = (timeZone: string) =>
    now({ host: { timeZone }, now: () => Date.UTC(2024, 6, 1, 23, 30) } as RunContext);

  test.each([
    ["Asia/Tokyo", "2024-07-02T08:30:00+09:00"],
    ["-03:00", "2024-07-01T20:30:00-03:00"],
  ])("is the host's clock in %s", (timeZone, expected) => {
    expect(nowIn(timeZone).toString()).toBe(expected);
  });

  test("names a zone that does not exist", () => {
    expect(() => nowIn("Mars/Olympus")).toThrow("There is no time zone Mars/Olympus");
  });
});

test.each([
  ["2024-13-01", "Date", "yyyy-MM-dd", "The month is 13, and must be from 1 to 12"],
  ["2024/01/01", "Date", "yyyy-MM-dd", 'It does not fit the format "yyyy-MM-dd" at character 5'],
  ["2024-01-01 10", "DateTime", "yyyy-MM-dd HH", "The format gives no zone or offset"],
  ["2024-01-01T10", "Date", "yyyy-MM-ddTHH", "write 'T' to have it as text"],
] as const)("%s as %s with the format %s says why it fails", (text, kind, pattern, reason) => {
  expect(() => convert(text, kind, objectOf({ format: pattern }))).toThrow(reason);
});
