import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";

test.each(["", 'indent=""'])("what is written reads back %s", (properties) => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."aé😀 \"'`$(\\\n\r\0/|#@") }),
    fc.constantFrom("if", "ns"),
  );
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null), fc.uint8Array()),
      fc.array(tie("data"), { maxLength: 3 }),
      fc.dictionary(text, tie("data"), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  const [writer, reader] = [compile(`output dw ${properties} --- value`), compile("payload")];
  fc.assert(
    fc.property(data, (value) => {
      const { bytes, mimeType } = writer.run({ value });
      expect(reader.evaluate({ payload: input(bytes, mimeType) })).toEqual(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});
