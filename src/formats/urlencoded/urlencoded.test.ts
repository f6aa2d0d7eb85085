import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";

const text = fc.string({ unit: fc.constantFrom(..."a2é😀 +%&=\n") });

test("what is written reads back", () => {
  const [writer, reader] = [compile("output urlencoded --- value"), compile("payload")];
  fc.assert(
    fc.property(fc.dictionary(text.filter(Boolean), fc.option(text), { noNullPrototype: true }), (value) => {
      const { bytes, mimeType } = writer.run({ value });
      expect(reader.evaluate({ payload: input(bytes, mimeType) })).toEqual(value);
    }),
    { seed: 1 },
  );
});

test("a broken escape is an error at its place", () => {
  const read = () => compile("payload").run({ payload: input("a=1&b=50%", "urlencoded") });
  expect(read).toThrow(expect.objectContaining({ span: expect.objectContaining({ line: 1, column: 9 }) }));
});

test.each(["1\n", "1 ", "1\n  "])("the end of %j is kept, with a warning", (field) => {
  const warnings: string[] = [];
  const payload = input(`a=${field}`, "urlencoded");
  expect(compile("payload.a").evaluate({ payload }, { onWarning: (message) => warnings.push(message) })).toBe(field);
  expect(warnings).toEqual([expect.stringMatching(/line break/)]);
});
