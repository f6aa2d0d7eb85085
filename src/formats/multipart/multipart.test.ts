import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input } from "../..";
import { evaluate } from "../testing/run";

const message = (...lines: string[]) => lines.join("\r\n");
const FIELD = 'Content-Disposition: form-data; name="a"';

function read(content: string | Uint8Array, script = "payload.parts.a.content as String", type = "multipart") {
  return evaluate(script, { payload: input(content, type) });
}

test("names, file names and bytes read back as they were written", () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé😀 "\\;=\r\n-'), minLength: 1 });
  const byte = fc.oneof(fc.constantFrom(10, 13, 45), fc.nat(255));
  const upload = fc.record({ name, file: name, bytes: fc.array(byte).map((bytes) => Uint8Array.from(bytes)) });
  const writer = compile(`import * from dw::module::Multipart output multipart
    --- form(uploads map field($.name, $.bytes, "image/png", $.file))`);
  const script = `payload.parts pluck
    { name: $$ as String, file: $.headers."Content-Disposition".filename, bytes: $.content }`;
  fc.assert(
    fc.property(fc.array(upload, { minLength: 1 }), (uploads) => {
      const { bytes } = writer.run({ uploads }, { host: { randomSeed: 1 } });
      expect(read(bytes, script)).toEqual({ value: uploads, warnings: [] });
    }),
    { seed: 1 },
  );
});

const clean = message("--b", FIELD, "", "é", "--b--", "");

test.each([
  ["LF", clean.replaceAll("\r\n", "\n")],
  ["CR", clean.replaceAll("\r\n", "\r")],
  ["a UTF-8 mark", Buffer.from(`\uFEFF${clean}`)],
  ["UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["dashes in the preamble", `-----\r\n-- sent by a robot\r\n${clean}`],
])("a message with %s is read as a clean one", (_, content) => {
  expect(read(content)).toEqual({ value: "é", warnings: [] });
});

test.each([
  ["no closing boundary", message("--b", FIELD, "", "x"), "The closing `--b--` is missing"],
  ["no empty line", message("--b", FIELD, "x", "--b--"), "Part 1 has no empty line after its headers"],
])("%s is warned of", (_, content, warning) => {
  expect(read(content)).toEqual({ value: "x", warnings: [expect.stringContaining(warning)] });
});

test.each([
  ["plain text", "multipart", "this is not a multipart message"],
  [clean, "multipart/mixed; boundary=c", "Should `boundary` be `b`?"],
  [message("--b", FIELD, "Content-Transfer-Encoding: rot13", "", "x", "--b--"), "multipart", 'part "a": Unknown'],
])("a malformed message is refused: %#", (content, type, reason) => {
  expect(() => read(content, undefined, type)).toThrow(reason);
});

test("malformed content fails where it is used, and names its part", () => {
  const content = message("--b", FIELD, "Content-Type: application/json", "", "{x", "--b--");
  expect(read(content, "payload.parts.a.content.^raw as String").value).toBe("{x");
  const span = expect.objectContaining({ file: 'payload, part "a"', line: 1, column: 2 });
  expect(() => read(content, "payload.parts.a.content.x")).toThrow(expect.objectContaining({ code: "INPUT", span }));
});

test.each([
  ['{content: "x\\n--b"}', /Another `boundary` is needed.*at \.parts\.a\.content/],
  ["{content: {x: 1}}", /needs a `Content-Type`.*at \.parts\.a\.content/],
  ['{headers: {"A: B": 1}, content: "x"}', /cannot have this name, at \.parts\.a\.headers\["A: B"\]/],
])("the part %s cannot be written", (part, reason) => {
  expect(() => compile(`output multipart boundary="b" --- parts: {a: ${part}}`).run()).toThrow(reason);
});

test("`file` takes a resource from the host, and only from there", () => {
  const script = compile('dw::module::Multipart::file({name: "logo", path: "logo.png"})');
  const readResource = (path: string) => (path === "logo.png" ? Uint8Array.of(137, 0) : undefined);
  expect(script.evaluate({}, { host: { readResource } })).toEqual({
    headers: {
      "Content-Type": "application/octet-stream",
      "Content-Disposition": { name: "logo", filename: "filename" },
    },
    content: Uint8Array.of(137, 0),
  });
  expect(() => script.evaluate()).toThrow(expect.objectContaining({ code: "DENIED" }));
});
