import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { fromFragment, toFragment } from "./link";
import { DOCUMENTS, FRAGMENT, WORK } from "../testing/version-1";

const packed = (text: string) => `v1.${deflateSync(text).toString("base64url")}`;
const altered = (changes: object) => packed(JSON.stringify({ script: "1", inputs: [], files: [], ...changes }));
const [payload] = DOCUMENTS.inputs;

test("a version 1 link opens whole", async () => {
  expect(await fromFragment(FRAGMENT)).toEqual(WORK);
});

test("a link that another program wrote by the documented format opens", async () => {
  expect(await fromFragment(altered({ inputs: [payload] }))).toEqual({
    script: "1",
    inputs: [WORK.inputs[0]],
    files: [],
  });
});

test("any text and any bytes come back from a link", async () => {
  const text = fc.string({ unit: "binary" });
  const property = fc.asyncProperty(text, fc.oneof(text, fc.uint8Array()), async (script, content) => {
    const work = { script, inputs: [{ ...WORK.inputs[0], content }], files: [{ path: "a/b.ffd", content }] };
    const fragment = await toFragment(work);
    expect(fragment).toMatch(/^v1\.[\w-]+$/);
    expect(await fromFragment(fragment)).toEqual(work);
  });
  await fc.assert(property, { seed: 9, numRuns: 50 });
});

test.each([
  ["no version", "section-2"],
  ["version 0", FRAGMENT.replace("v1", "v0")],
  ["nothing after the version", "v1."],
  ["a lost end", FRAGMENT.slice(0, -3)],
  ["a changed character", `${FRAGMENT.slice(0, 90)}${FRAGMENT[90] === "A" ? "B" : "A"}${FRAGMENT.slice(91)}`],
  ["characters outside Base64", "v1.%%%"],
  ["no JSON", packed("{")],
  ["a script that is no string", altered({ script: 1 })],
  ["two inputs of one name", altered({ inputs: [payload, payload] })],
  ["an input without content", altered({ inputs: [{ ...payload, text: undefined }] })],
  ["an input's name that is a path", altered({ inputs: [{ ...payload, name: "../a" }] })],
  ["a file outside the case", altered({ files: [{ path: "../a.dwl", text: "" }] })],
  ["a file at an absolute path", altered({ files: [{ path: "/a.dwl", text: "" }] })],
])("a link with %s is damaged", async (_name, fragment) => {
  await expect(fromFragment(fragment)).rejects.toThrow("is damaged or incomplete");
});

test("a newer link says so", async () => {
  await expect(fromFragment("v2.anything")).rejects.toThrow("was made by a newer Weft (format 2)");
});

test("a short link that unpacks without end is refused", async () => {
  await expect(fromFragment(packed(" ".repeat(65_000_000)))).rejects.toThrow("holds more data than a link may");
}, 30_000);

test("work that no browser could open as a link gets none", async () => {
  const content = new Uint8Array(randomBytes(1_600_000));
  expect(await toFragment({ ...WORK, files: [{ path: "noise.bin", content }] })).toBeUndefined();
}, 30_000);
