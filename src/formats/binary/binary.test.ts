import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";

test("what is written reads back", () => {
  const [writer, reader] = [compile("output binary --- value"), compile("payload")];
  fc.assert(
    fc.property(fc.uint8Array(), (value) => {
      const { bytes, mimeType } = writer.run({ value });
      expect(reader.evaluate({ payload: input(bytes, mimeType) })).toEqual(value);
    }),
    { seed: 1 },
  );
});
