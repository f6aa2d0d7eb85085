import { afterAll, describe, expect, test } from "@jest/globals";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compile, input } from "../../index";
import { Workspace } from "../testing";

afterAll(Workspace.removeAll);

const suite = (...tests: string[]) =>
  `import * from dw::test::Tests\nimport * from dw::test::Asserts\n---\n"suite" describedBy [${tests.join(",\n")}]`;
const snapshot = (scenario: string, matcher = `equalTo(outputFrom("${scenario}"))`) =>
  `"${scenario}" in (evalPath("Map.dwl", inputsFrom("${scenario}"), "application/json") must ${matcher})`;

test("the example project passes, whole or in part", () => {
  const project = join(__dirname, "../../../examples/project");
  const run = (path: string) => new Workspace().weft(["test", join(project, path)]);
  expect(run(".")).toMatchObject({ status: 0, stdout: expect.stringContaining("\n5 passed, 0 failed\n") });
  expect(run("src/test/dw/shop/PricesTest.dwl").stdout).toContain("\n3 passed, 0 failed\n");
});

test.each([
  ["a folder with no tests", ".", "There are no tests in ."],
  ["a missing folder", "gone", "Cannot read gone"],
])("%s is an error", (_, path, message) => {
  const workspace = new Workspace({ "LoadTest.dwl": "1", "src/main/dw/transform.dwl": "1" });
  expect(workspace.weft(["test", path])).toMatchObject({ status: 255, stderr: expect.stringContaining(message) });
});

describe("suites", () => {
  test("failures, errors and broken suites are shown, and the rest runs", () => {
    const { status, stdout } = new Workspace({
      "src/test/dw/ATest.dwl": "1 +",
      "src/test/dw/BTest.dwl": "{ name: 1 }",
      "src/test/dw/CTest.dwl": suite(
        '"differs" in ({a: 1, b: 2} must equalTo({a: 1, b: 3}))',
        '"throws" in (1 / 0 must beNumber())',
        '"no scenario" in (inputsFrom("gone") must beEmpty())',
        '"resource" in ([{n: "1"}] must equalToResource("n.csv", "application/csv"))',
      ),
      "src/test/dw/DTest.dwl": `fun spin(n) = spin(n)\n${suite('"spins" in spin(1)')}`,
      "src/test/resources/n.csv": "n\n1\n",
    }).weft(["test", "--timeout", "500ms"]);
    expect(status).toBe(1);
    expect(stdout).toContain("ATest.dwl:1:4: Expected an expression");
    expect(stdout).toContain("The body of a suite must be");
    expect(stdout).toMatch(/✗ suite › differs\n +At \(root\)\.b: expected 3, but was 2\n[^]*- +b: 3\n +\+ +b: 2\n/);
    expect(stdout).toMatch(/✗ suite › throws\n.*CTest.dwl:5:\d+: Division by zero/);
    expect(stdout).toContain("Cannot find the scenario gone");
    expect(stdout).toContain("longer than its limit");
    expect(stdout).toContain("\n1 passed, 6 failed\n");
  });

  test("--update records what is missing or wrong, and leaves the rest", () => {
    const workspace = new Workspace({
      "src/main/dw/Map.dwl": "output json indent=false --- [payload + 1, |2024-01-02|]",
      "src/test/dw/MapTest.dwl": suite(
        ...["new", "right", "wrong"].map((name) => snapshot(name)),
        snapshot("other", 'notBe(equalTo(outputFrom("other")))'),
      ),
      ...Object.fromEntries(
        ["new", "right", "wrong", "other"].map((name) => [`src/test/resources/${name}/inputs/payload.json`, "1"]),
      ),
      "src/test/resources/right/out.json": '[ 2, "2024-01-02" ]',
      "src/test/resources/wrong/out.json": "[]",
      "src/test/resources/other/out.json": "[]",
    });
    expect(workspace.weft(["test"]).stdout).toContain("2 passed, 2 failed");
    expect(workspace.weft(["test", "--update"]).stdout).toContain("4 passed, 0 failed, 2 recorded");
    expect(
      ["new", "wrong", "right", "other"].map((name) => workspace.read(`src/test/resources/${name}/out.json`)),
    ).toEqual(['[2,"2024-01-02"]', '[2,"2024-01-02"]', '[ 2, "2024-01-02" ]', "[]"]);
    expect(workspace.weft(["test"]).status).toBe(0);
  });

  test("--update replaces a result that cannot be read, from a mapping in UTF-16", () => {
    const workspace = new Workspace({
      "Map.dwl": Buffer.from("\uFEFF[1]", "utf16le"),
      "MapTest.dwl": suite(snapshot("s")),
      "s/out.json": "[1, <<<<",
    });
    expect(workspace.weft(["test", "--update"]).stdout).toContain("1 passed, 0 failed, 1 recorded");
  });

  test("names and messages stay text in JUnit XML and on the terminal", () => {
    const name = String.raw`</testcase> & \"q\" ]]>\n\u001b😀`;
    const workspace = new Workspace({
      "ATest.dwl": suite(`"${name}" in ("<b>" must beNull())`, '"ok" in true', '"e" in (1 / 0)'),
    });
    expect(workspace.weft(["test", "--junit", "reports/all.xml"]).stdout).not.toContain("\x1b");
    const summary = `do { var s = payload.testsuites.testsuite --- [s.@tests, s.@failures, s.@errors, s.testcase.@name, s.testcase.failure] }`;
    expect(compile(summary).evaluate({ payload: input(workspace.read("reports/all.xml"), "application/xml") })).toEqual(
      ["3", "1", "1", 'suite › </testcase> & "q" ]]>\n\\u001b😀', 'Expected a value of the type Null, but was "<b>"'],
    );
  });
});

describe("case folders", () => {
  test("every part of the stored format is read", () => {
    const { stdout } = new Workspace({
      "transform.dwl": "input data csv\n---\n[payload[0].b, data[0].x, vars.rate, vars.deep.name, vars.'app-config'.k]",
      "inputs/payload.csv": "a|b\n1|2\n",
      "inputs/payload-config.properties": "separator=|\nheader=true",
      "inputs/data.dat": "x\n3\n",
      "inputs/data.dat~": "",
      "inputs/.DS_Store": "",
      "inputs/vars/rate.json": "1.5",
      "inputs/vars/deep/name.txt": "n",
      "inputs/vars/app-config.properties": "k=v",
      "out.json": '["2", "3", 1.5, "n", "v"]\r\n',
      "out.json.orig": "",
    }).weft(["test"]);
    expect(stdout).toBe("PASS . (1/1)\n\n1 passed, 0 failed\n");
  });

  const cases = {
    "layout/transform.dwl": "[1]",
    "layout/out.json": "[1]\n",
    "line-ends/transform.dwl": "[{a: 1}]",
    "line-ends/out.csv": "a\r\n1\r\n",
    "spaces/transform.dwl": '"a b"',
    "spaces/out.json": '"ab"',
    "bytes/transform.dwl": 'output application/octet-stream --- "ab" as Binary',
    "bytes/out.bin": "ab\n",
    "format/transform.dwl": "output csv --- [{a: 1}]",
    "format/out.json": "[]",
    "new/transform.dwl": "1",
    "broken/transform.dwl": "1 / 0",
    "broken/out.json": "1",
    "twice/transform.dwl": "payload",
    "twice/inputs/payload.json": "1",
    "twice/inputs/payload.txt": "1",
  };
  const passed = (stdout: string) => [...stdout.matchAll(/^PASS (\S+)/gm)].map(([, name]) => name);

  test("only line ends and the layout of JSON may differ, and with --exact nothing", () => {
    const workspace = new Workspace(cases);
    const { stdout } = workspace.weft(["test"]);
    expect(passed(stdout)).toEqual(["layout", "line-ends"]);
    expect(stdout).toMatch(/- "ab"\n +\+ "a b"/);
    expect(stdout).toContain("differs from out.bin at byte 2");
    expect(stdout).toContain("more than one input named `payload`");
    expect(passed(workspace.weft(["test", "--exact"]).stdout)).toEqual([]);
  });

  test("--update records results but no errors", () => {
    const workspace = new Workspace(cases);
    expect(workspace.weft(["test", "-u"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("6 passed, 2 failed, 4 recorded"),
    });
    expect(["new", "broken", "layout"].map((name) => workspace.read(`${name}/out.json`))).toEqual(["1", "1", "[1]\n"]);
    expect(readdirSync(join(workspace.path, "format")).sort()).toEqual(["out.csv", "transform.dwl"]);
  });
});
