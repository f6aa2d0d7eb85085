import { expect, test } from "@jest/globals";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { compile } from "../..";
import { quotedCells } from "./cells";

const cell = fc.string({ unit: fc.constantFrom(..."aé😀 ,;\"'\\\n\r\t"), maxLength: 6 });

test.each([
  "{}",
  "{ quoteValues: true }",
  '{ quoteValues: true, escape: "\\"" }',
  '{ separator: ";", lineSeparator: "\\r\\n" }',
])("what is written with %s reads back", (properties) => {
  const script = compile(`
    var properties = ${properties}
    ---
    read(write(rows, "csv", properties), "csv", properties - "quoteValues" - "lineSeparator")`);
  fc.assert(
    fc.property(fc.array(fc.record({ "a,;z": cell, b: cell }, { noNullPrototype: true })), (rows) => {
      expect(script.evaluate({ rows })).toEqual(rows);
    }),
    { seed: 1 },
  );
});

test("the fast path for quoted cells agrees with csv-stringify", () => {
  fc.assert(
    fc.property(cell, fc.constantFrom("\\", '"'), (text, escape) => {
      const expected = stringify([[text]], { escape, quoted: true, quoted_empty: true, eof: false });
      expect(quotedCells({ separator: ",", quote: '"', escape })(text)).toBe(expected);
    }),
    { seed: 2 },
  );
});

test.each([
  ["[{ a: 1, b: 2 }, { a: 3 }]", []],
  ["[{ a: 1, b: 2 }, { b: 3 }, { b: 4 }]", [expect.stringMatching(/\[1\].*`b` is written in the column `a`/)]],
  ["[{ a: 1 }, { a: 3, b: 4 }]", [expect.stringMatching(/`b` is written past the last column/)]],
  ['[{ a: "1,2" }, { a: "3,4" }]', [expect.stringMatching(/"1,2" will not read back whole/)]],
])("warns once if %s puts a value in the wrong column", (records, expected) => {
  const warnings: string[] = [];
  compile(`output csv escape="" --- ${records}`).run({}, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual(expected);
});

test("a nested value is an error with its path", () => {
  expect(() => compile("output csv --- [{ a: 1 }, { a: [2] }]").run({})).toThrow(/an Array.*\[1\]\.a$/);
});
