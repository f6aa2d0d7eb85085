import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { Readable } from "node:stream";
import { compile, input } from "../..";

async function collect(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all).toString();
}

async function* cut(text: string, sizes: readonly number[]): AsyncGenerator<Uint8Array> {
  const bytes = Buffer.from(text);
  for (let start = 0, turn = 0; start < bytes.length;) {
    yield bytes.subarray(start, (start += sizes[turn++ % sizes.length]));
  }
}

const record = fc.record({
  id: fc.integer({ min: -50, max: 5000 }),
  name: fc.string({ unit: fc.constantFrom("a", "é", "€", "😀", '"', "\\", "<", ",", " "), minLength: 1, maxLength: 6 }),
  price: fc.integer({ min: 0, max: 99999 }).map((cents) => cents / 100),
});

const DOCUMENTS = [
  ["json", "{before: {x: [true]}, data: {rows: rows, after: null}, last: 1e3}", "payload.data.rows"],
  ["json", "rows", "payload"],
  ["ndjson", "rows", "payload"],
  ["csv", "rows", "payload"],
  ["xml", "all: {(rows map {row: $})}", "payload.all.*row"],
];

const SCRIPTS = [
  "output json\n---\n{count: 1, rows: ROWS filter ($.id > 0) map {n: $.name, twice: $.price * 2}, end: []}",
  "output xml\n---\nall: {head: 1, ((ROWS default []) map {row @(id: $.id): $.name}), foot: 2}",
  "output csv\n---\n(ROWS default []) flatMap [$, $]",
  "output json\n---\nROWS.name",
  "output json\n---\nsizeOf(ROWS)",
];

describe.each(DOCUMENTS)("%s from %s", (format, layout, rows) => {
  const writer = compile(`output ${format}\n---\n${layout}`);

  test.each(SCRIPTS)("gives the same bytes in chunks cut anywhere: %j", async (template) => {
    const script = compile(template.replace("ROWS", rows));
    const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
    const property = fc.asyncProperty(
      fc.array(record, { minLength: 1, maxLength: 5 }),
      sizes,
      async (records, cuts) => {
        const { text } = writer.run({ rows: records });
        const streamed = await collect(script.stream({ payload: input(cut(text, cuts), format) }));
        expect(streamed).toBe(script.run({ payload: input(text, format) }).text);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 15 });
  });
});

describe("an endless input", () => {
  const script = compile("output json indent=false\n---\npayload map log($.n)");
  function endless() {
    const state = { given: 0, isClosed: false };
    async function* chunks() {
      try {
        for (yield "["; ;) yield `{"n": ${state.given++}},`;
      } finally {
        state.isClosed = true;
      }
    }
    return { state, payload: input(chunks()) };
  }

  test("yields output, is read only as fast as that is taken, and is closed", async () => {
    const { state, payload } = endless();
    const lines: string[] = [];
    let text = "";
    for await (const chunk of script.stream({ payload }, { host: { log: (line) => lines.push(line) } })) {
      if ((text += Buffer.from(chunk).toString()).includes("2")) break;
    }
    await new Promise(setImmediate);
    expect({ text, lines, isClosed: state.isClosed }).toEqual({
      text: "[0,1,2",
      lines: ["0", "1", "2"],
      isClosed: true,
    });
    expect(state.given).toBeLessThan(6);
  });

  test("leaves timers running, so a signal can stop it", async () => {
    const stopped = collect(script.stream({ payload: endless().payload }, { signal: AbortSignal.timeout(20) }));
    await expect(stopped).rejects.toMatchObject({ name: "TimeoutError" });
  });
});

test("an endless output is given piece by piece", async () => {
  const chunks = compile("output json indent=false\n---\n(1 to 1e12) map $").stream();
  expect(Buffer.from((await chunks.next()).value!).toString()).toMatch(/^\[1,2,3,/);
  await chunks.return();
});

test("an input that stalls runs into the time limit", async () => {
  const payload = input(new Readable({ read: () => undefined }));
  await expect(collect(compile("payload").stream({ payload }, { limits: { timeMs: 20 } }))).rejects.toMatchObject({
    code: "LIMIT_TIME",
  });
});

test("Node and web streams are inputs, and an error has its line in the whole", async () => {
  const inputs = { a: input(Readable.from(["[1,", "2]"])), b: input(new Blob(["[3]"]).stream()) };
  expect(await collect(compile("output json indent=false\n---\n[a, b]").stream(inputs))).toBe("[[1,2],[3]]");
  const broken = compile("payload").stream({ payload: input(cut("[1,\n2,\n 3 x]", [2])) });
  await expect(collect(broken)).rejects.toMatchObject({ code: "INPUT", span: { line: 3, column: 4 } });
});
