// Whatever is done to a script, an input or a schema, the outcome is a value or a WeftError.
// For a long run: MUTATIONS=20000 SEED=2 npx jest src/engine/mutation
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { caseFilesIn, readCaseFile } from "../../conformance/case";
import { compile, input, WeftError } from "../node/api";
import { BUILT_IN_FORMATS, Input, libraryEntries } from "../tooling";

const ROOT = join(__dirname, "../..");
const numRuns = Number(process.env.MUTATIONS ?? 100);
const seed = Number(process.env.SEED ?? 1);
const limits = { timeMs: 200, maxItems: 100_000 };
const PATIENCE_MS = numRuns * 1000;

const FRAGMENTS = [
  ..."\"'`\\/<>{}[]()&#$@*!?%^|=~:;,.-+ \t\r\n\0".split(""),
  ...["\xff", "\xef\xbb\xbf", "\xff\xff\xff\x7f", "\xed\xa0\x80", "\\u", "__proto__", "constructor"],
  ...["0", "-1", "0.5", "1e999999999", "99999999999999999999", "4294967296", "null", '""', "[]", "{}"],
];

const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(1e6)),
    removed: fc.oneof(fc.nat(2), fc.nat(12), fc.nat(400)),
    added: fc.oneof(fc.constant(""), fc.constantFrom(...FRAGMENTS), fc.string({ unit: "binary", maxLength: 1 })),
    copied: fc.oneof(fc.constant(0), fc.constant(0), fc.nat(40)),
  }),
  { minLength: 1, maxLength: 3 },
);

type Edits = typeof edits extends fc.Arbitrary<infer Value> ? Value : never;

function mutate(original: Uint8Array, changes: Edits): Uint8Array {
  return changes.reduce((bytes, { at, removed, added, copied }) => {
    const [start, from] = [at % (bytes.length + 1), (at >> 8) % (bytes.length + 1)];
    const middle = [Buffer.from(added, "latin1"), bytes.subarray(from, from + copied)];
    return Buffer.concat([bytes.subarray(0, start), ...middle, bytes.subarray(start + removed)]);
  }, original);
}

/** A zip's checksums would stop most changes at the door, so half are made to a file inside it. */
function mutateFile(bytes: Uint8Array, changes: Edits): Uint8Array {
  const [{ at }] = changes;
  if (String.fromCharCode(...bytes.subarray(0, 2)) !== "PK" || at % 2 === 0) return mutate(bytes, changes);
  const entries = unzipSync(bytes);
  const names = Object.keys(entries);
  const name = names[(at >> 1) % names.length];
  return zipSync({ ...entries, [name]: mutate(entries[name], changes) }, { level: 0 });
}

function survives(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof WeftError)) throw error;
    expect(error.render()).toContain(error.message);
  }
}

const check = (property: Parameters<typeof fc.assert>[0], factor = 1) =>
  fc.assert(property, { seed, numRuns: numRuns * factor, includeErrorInReport: true });

describe("scripts", () => {
  const examples = libraryEntries().map(({ module, declaration }) => ({
    script: `import * from ${module}\n---\n${declaration.example[0]}`,
    inputs: {},
  }));
  const cases = [...caseFilesIn(join(ROOT, "conformance/cases")).flatMap(readCaseFile), ...examples];
  const anyCase = fc.noBias(fc.constantFrom(...cases));
  const run = (source: string, files: Readonly<Record<string, string>> = {}) => {
    const inputs = Object.entries(files).map(([file, text]) => [
      parse(file).name,
      new Input(text, undefined, undefined, file),
    ]);
    survives(() => compile(source).run(Object.fromEntries(inputs), { limits, host: { runScripts: true } }));
  };

  test(
    "with their characters changed",
    () => {
      const property = fc.property(anyCase, edits, ({ script, inputs }, changes) =>
        run(mutate(Buffer.from(script), changes).toString(), inputs),
      );
      check(property, 10);
    },
    PATIENCE_MS,
  );

  // These stay well-formed, and so reach the evaluator, the library and the writers.
  const LITERAL = /"(?:[^"\\]|\\.)*"|\|[^|\s]+\||\b\d+(?:\.\d+)?\b|\b(?:true|false|null)\b/g;
  const ODD_VALUES = [
    ...["0", "(-1)", "0.5", "1e12", "(-1e12)", "1e999999999", "1e-999999999", "2147483648", "9007199254740993"],
    ...['""', '"\\ud800"', '"__proto__"', '"1e400"', "null", "true", "[]", "{}", "[null]", "(1 to 0)", "(() -> 1)"],
    ...["|+999999999-12-31|", "|2024-02-29T00:00:00Z|", "|P999999999Y|", "/(/", "/./", '("" as Binary)', "String"],
  ];

  const CALLEE = /\b[a-z]\w+(?=\()|(?<=[)\]"] )[a-z]\w+(?= )/g;
  const names = libraryEntries().map(({ module, declaration }) => `${module}::${declaration.name}`);

  test.each([
    ["literals", LITERAL, ODD_VALUES],
    ["functions", CALLEE, names],
  ])(
    "with their %s changed",
    (_, pattern, replacements) => {
      const swaps = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.constantFrom(...replacements))), {
        minLength: 1,
        maxLength: 2,
      });
      const swap = (source: string, [position, value]: [number, string]) => {
        let index = position % (source.match(pattern)?.length ?? 1);
        return source.replace(pattern, (old) => (index-- === 0 ? value : old));
      };
      check(
        fc.property(anyCase, swaps, ({ script, inputs }, list) => run(list.reduce(swap, script), inputs)),
        10,
      );
    },
    PATIENCE_MS,
  );
});

describe("the inputs and schemas of the example", () => {
  const folderOf = (name: string) => join(ROOT, "examples", name);
  const names = readdirSync(folderOf("")).filter((name) => existsSync(join(folderOf(name), "inputs")));
  const filesOf = (name: string) =>
    readdirSync(folderOf(name), { recursive: true, encoding: "utf8" })
      .filter((file) => !/^(out\.|transform\.dwl)/.test(file) && statSync(join(folderOf(name), file)).isFile())
      .map((file) => ({ file, bytes: readFileSync(join(folderOf(name), file)) as Uint8Array }));

  test.each(names)(
    "%s",
    (name) => {
      const script = compile(readFileSync(join(folderOf(name), "transform.dwl"), "utf8"));
      const run = (files: ReturnType<typeof filesOf>) => {
        const inputs = files.map(({ file, bytes }) => [parse(file).name, new Input(bytes, undefined, undefined, file)]);
        const readResource = (path: string) => files.find(({ file }) => file === path)?.bytes;
        return script.run(Object.fromEntries(inputs), { limits: { ...limits, timeMs: 5000 }, host: { readResource } });
      };
      const files = filesOf(name);
      expect(run(files).bytes).not.toHaveLength(0);
      const property = fc.property(fc.constantFrom(...files), edits, (chosen, changes) => {
        const changed = { ...chosen, bytes: mutateFile(chosen.bytes, changes) };
        survives(() => run(files.map((file) => (file === chosen ? changed : file))));
      });
      check(property);
    },
    PATIENCE_MS,
  );

  const samples = fc.constantFrom(...names.flatMap(filesOf).map(({ bytes }) => bytes));

  // These read nothing without a schema or settings, which only their own examples have.
  const NEED_SETTINGS = ["flatfile", "protobuf", "parentchildcsv"];

  test.each(BUILT_IN_FORMATS.filter(({ id, reader }) => reader && !NEED_SETTINGS.includes(id)).map(({ id }) => id))(
    "of any format, read as %s",
    (id) => {
      const script = compile("output dw\n---\npayload");
      const read = (bytes: Uint8Array) => script.run({ payload: input(bytes, id) }, { limits });
      check(fc.property(samples, edits, (bytes, changes) => survives(() => read(mutate(bytes, changes)))));
    },
    PATIENCE_MS,
  );
});
