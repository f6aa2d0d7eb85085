// npm run test:browser: the build for browsers, in Chromium, under a policy that forbids `eval`.
import { afterAll, beforeAll, expect, jest, test } from "@jest/globals";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { caseFilesIn, readCaseFile } from "../conformance/case";
import { scriptOf } from "../conformance/question";
import { compile } from ".";

const ROOT = join(__dirname, "..");
const BUILD = join(ROOT, "dist/browser");
const HEAVY = ["excel", "avro", "protobuf"];

/** The page's own script does the work, since what Playwright evaluates is exempt from the policy. */
const PAGE_SCRIPT = `
import { compile, WeftError } from "./api.mjs";
const run = (source, formats, files) => {
  const host = { timeZone: "UTC", readResource: (path) => new TextEncoder().encode(files[path]) };
  try {
    return compile(source, { formats }).run({}, { host, limits: { timeMs: files.timeMs } }).text;
  } catch (error) {
    return error instanceof WeftError ? error.code + ": " + error.message : error.stack;
  }
};
window.run = async (sources, names, files) => {
  const formats = await Promise.all(names.map(async (name) => (await import("./" + name + ".mjs"))[name]));
  await new Promise((resolve) => setTimeout(resolve));
  return sources.map((source) => run(source, formats, files));
};
try { new Function(""); } catch { window.forbidsEval = true; }`;

const server = createServer(({ url = "" }, response) => {
  const file = join(BUILD, basename(url));
  response.setHeader("content-security-policy", "default-src 'none'; script-src 'self'");
  response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript");
  if (url === "/") response.end('<script type="module" src="page.mjs"></script>');
  else response.end(url === "/page.mjs" ? PAGE_SCRIPT : existsSync(file) ? readFileSync(file) : "");
});
let browser: Browser;

jest.setTimeout(120_000);

beforeAll(async () => {
  execFileSync(process.execPath, [join(ROOT, "scripts/build-browser.mjs")]);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function inPage(sources: string[], formats: string[] = [], files: object = {}) {
  const page = await browser.newPage();
  const downloads: string[] = [];
  page.on("request", (request) => downloads.push(basename(request.url())));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  expect(await page.evaluate("forbidsEval")).toBe(true);
  const results = await page.evaluate<string[]>(`run(...${JSON.stringify([sources, formats, files])})`);
  await page.close();
  return { results, downloads };
}

test("a page that uses JSON downloads nothing of Excel, Avro or Protobuf", async () => {
  const { results, downloads } = await inPage(['read("[1.10]", "json")[0] * 2']);
  expect(results).toEqual(["2.2"]);
  const textOf = (files: string[]) => files.map((file) => readFileSync(join(BUILD, file), "utf8")).join();
  const downloaded = textOf(readdirSync(BUILD).filter((file) => downloads.includes(file)));
  for (const sign of ["sharedStrings", "avro.codec", "google.protobuf"]) {
    expect([sign, textOf(readdirSync(BUILD)).includes(sign), downloaded.includes(sign)]).toEqual([sign, true, false]);
  }
});

test("a heavy format that the page has not imported says how to", async () => {
  const { results } = await inPage(HEAVY.map((id) => `output ${id}\n---\n1`));
  expect(results).toEqual(HEAVY.map((id) => expect.stringMatching(`^FORMAT: .*"weft-dw/formats/${id}"`)));
});

test("the heavy formats write and read once they are imported", async () => {
  const files = {
    "row.avsc": JSON.stringify({ type: "record", name: "Row", fields: [{ name: "a", type: "string" }] }),
    "row.proto": 'syntax = "proto3"; message Row { string a = 1; }',
  };
  const message = '{descriptorUrl: "row.proto", messageType: "Row"}';
  const sources = [
    'read(write({Sheet: [{a: "é", b: |2024-02-29|}]}, "excel"), "excel").Sheet[0].a',
    'read(write([{a: "é"}], "avro", {schemaUrl: "row.avsc", codec: "snappy"}), "avro")[0].a',
    `read(write({a: "é"}, "protobuf", ${message}), "protobuf", ${message}).a`,
  ];
  expect((await inPage(sources, HEAVY, files)).results).toEqual(['"é"', '"é"', '"é"']);
});

test("limits hold, and recursion goes as deep as in the reference engine", async () => {
  const down = "fun down(n) = if (n == 0) 0 else ([n] map down($ - 1))[0] + 1 --- down";
  const sources = [`${down}(256)`, `${down}(-1)`, "fun f() = f() --- f()", "1 dw::Runtime::wait 1e9"];
  const { results } = await inPage(sources, [], { timeMs: 1000 });
  expect(results.map((result) => result.split(":")[0])).toEqual(["256", "LIMIT_DEPTH", "LIMIT_TIME", "LIMIT_TIME"]);
});

test("the cases that stand alone give what they give in Node", async () => {
  // The page has a host with resources, of which there are none here.
  const inNode = (source: string) => {
    try {
      return compile(source).run({}, { host: { timeZone: "UTC", readResource: () => undefined } }).text;
    } catch {
      return undefined;
    }
  };
  const cases = caseFilesIn(join(ROOT, "conformance/cases"))
    .flatMap(readCaseFile)
    .filter(({ script }) => !/xlsx|excel|avro|protobuf|dataFormatsDescriptor/i.test(script))
    .map((listed) => ({ source: scriptOf(listed), out: listed.out }))
    .filter(({ source, out }) => out !== undefined && inNode(source) === out);
  expect(cases.length).toBeGreaterThan(500);
  const { results } = await inPage(cases.map(({ source }) => source));
  expect(cases.map(({ source }, index) => ({ source, out: results[index] }))).toEqual(cases);
});
