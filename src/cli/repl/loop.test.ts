import { afterAll, expect, test } from "@jest/globals";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { WEFT, Workspace } from "../testing";

afterAll(Workspace.removeAll);

const FILES = { "rows.csv": "a,b\n1,2\n", "lib/Util.dwl": "fun twice(n) = n * 2" };

function repl(...entries: string[]) {
  const args = ["repl", "-i", "payload=rows.csv", "-p", "mode=fast"];
  const { stdout, ...rest } = new Workspace(FILES).weft(args, ["output json indent=false", ...entries].join("\n"));
  return { results: stdout.trimEnd().split("\n"), ...rest };
}

test.each([
  [
    "inputs",
    ["[payload[0].b, params.mode]", "input payload csv header=false", "sizeOf(payload)"],
    ['["2","fast"]', "2"],
  ],
  [
    "every kind of declaration",
    [
      "import twice from lib::Util",
      'type Price = String {format: "0.00"}',
      "ns x urn:x",
      "fun apply(v, f: (Any) -> Any) = f(v)",
      "output xml indent=false, writeDeclaration=false",
      "var n = 2",
      "x#a: (n apply twice($)) as Price",
    ],
    ['<x:a xmlns:x="urn:x">4.00</x:a>'],
  ],
  [
    "names that are declared anew",
    [
      "var n = 1",
      "fun f(x) = x + n",
      "var n = n + 1",
      "f(1)",
      "fun f(x) = -x",
      "f(1)",
      "var f = null",
      "f",
      "var payload = sizeOf(payload)",
      "payload",
    ],
    ["3", "-1", "null", "1"],
  ],
  [
    "variables beside imports",
    [
      "var first = 1",
      "import * from dw::core::Strings",
      "first",
      "import first from dw::core::Strings",
      '"abc" first 2',
    ],
    ["1", '"ab"'],
  ],
  [
    "unfinished and indented lines",
    ["[1,", "", "2]", "// a note", "var a = [1]", "  map $ + 1", "a", "  7"],
    ["[1,2]", "[2]", "7"],
  ],
  ["overloads in one entry", ['fun f(x: Number) = "n"', '  fun f(x: String) = "s"', '[f(1), f("")]'], ['["n","s"]']],
  ["an endless array", ["fun count(n) = [n ~ count(n + 1)]", "var all = count(0)", "all[5]"], ["5"]],
  ["a whole script", ["%dw 2.0", "var a = 1", "---", "a + 1"], ["2"]],
])("%s", (_, entries, results) => {
  expect(repl(...entries)).toEqual({ status: 0, stderr: "", results });
});

test("a variable is computed once", () => {
  const { results, stderr } = repl(
    'var ids = [log("once"), now()] ++ ([1, 2] map uuid())',
    "ids",
    "var other = 1",
    "ids",
  );
  expect(results).toEqual([expect.stringMatching(/^\["once",/), results[0]]);
  expect(stderr.match(/once/g)).toHaveLength(1);
});

test("a failed entry is reported in place and changes nothing", () => {
  const failing = [
    "var a = 2 var b = [1, 0] map 1 / $",
    "fun a() = nope",
    "import * from gone",
    "output csv var a = 3 --- half(1)",
    "1 + )",
  ];
  const { status, results, stderr } = repl("var a = 1", "fun half(n) = n / 0", ...failing, "[a]", "[1,");
  expect([status, results]).toEqual([255, ["[1]"]]);
  expect(stderr.match(/^error: entry \d+/gm)?.map((line) => line.slice(13))).toEqual(["4", "5", "6", "3", "8", "10"]);
});

test("an input is read once, when the session starts", async () => {
  const numbers = (digit: number) => JSON.stringify(Array(50_000).fill(digit));
  const workspace = new Workspace({ "large.json": numbers(1) });
  const child = spawn(process.execPath, [WEFT, "repl", "-i", "payload=large.json"], { cwd: workspace.path });
  const ask = async (entry: string) => (
    child.stdin.write(`${entry}\n`),
    String(await once(child.stdout, "data")).trim()
  );
  await ask("0");
  workspace.write("large.json", numbers(2));
  const answers: string[] = [];
  child.stdout.on("data", (chunk) => answers.push(String(chunk)));
  child.stdin.end("sum(payload)");
  await once(child, "close");
  expect(answers.join("").trim()).toBe("50000");
});

test("standard input cannot be an input too", () => {
  expect(new Workspace().weft(["repl", "-i", "payload=-"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("must be a file"),
  });
});
