import { expect, test } from "@jest/globals";
import { toHex } from "../../values";
import { createEncoder } from "./encode";

test.each([
  [undefined, ["a", "é"], "61C3A9", 0],
  ["UTF-8", ["a\ud83d"], "613F", 1],
  ["UTF-16", ["", "a", "é"], "FEFF006100E9", 0],
  ["UTF-16LE", ["a", "é"], "6100E900", 0],
  ["UnicodeLittle", ["a", "b"], "FFFE61006200", 0],
  ["UTF-32", ["😀"], "0001F600", 0],
  ["8859_1", ["é?"], "E93F", 0],
  ["ISO-8859-1", ["é€", "😀"], "E93F3F", 1],
  ["Cp1252", ["€\uFFFD"], "803F", 1],
  ["Cp037", ["aé€"], "81516F", 1],
  ["Shift_JIS", ["日é"], "93FA3F", 1],
])("%s writes %j as %s", (encoding, pieces, hex, warningCount) => {
  const warnings: string[] = [];
  const encode = createEncoder(encoding, (message) => warnings.push(message));
  expect(pieces.map((piece) => toHex(encode(piece))).join("")).toBe(hex);
  expect(warnings).toHaveLength(warningCount);
});

test.each(["klingon", "base64"])("%s is no encoding", (name) => {
  expect(() => createEncoder(name, () => {})).toThrow(`Unknown encoding \`${name}\``);
});
