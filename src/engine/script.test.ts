import { describe, expect, test } from "@jest/globals";
import { compile, input } from "..";

describe("reader properties", () => {
  const rows = [{ a: "1", b: "2" }];

  test.each([
    ["the directive", 'input payload csv separator=";"\n---\npayload', input("a;b\n1;2")],
    [
      "the MIME type, when the directive overrides its format",
      "input payload csv\n---\npayload",
      input("a;b\n1;2", 'text/plain; separator=";"'),
    ],
    ["the MIME type", "payload", input("a;b\n1;2", 'text/csv; separator=";"; header=present')],
    ["the API", "payload", input("a;b\n1;2", "application/csv", { separator: ";" })],
    [
      "the API, over the directive",
      'input payload csv separator="|"\n---\npayload',
      input("a;b\n1;2", "text/csv", { separator: ";" }),
    ],
  ])("come from %s", (_, source, payload) => {
    expect(compile(source).evaluate({ payload })).toEqual(rows);
  });
});

test.each(["application/json", "text/json", "application/vnd.api+json", "APPLICATION/JSON; charset=utf-8", "json"])(
  "%s is JSON",
  (mimeType) => expect(compile("payload.a").evaluate({ payload: input('{"a": 1}', mimeType) })).toBe(1),
);

test("a run gives its type, bytes and text", () => {
  const { mimeType, bytes, text } = compile('output text/plain encoding="ISO-8859-1"\n---\n"é"').run();
  expect({ mimeType, bytes: [...bytes], text }).toEqual({ mimeType: "text/plain", bytes: [0xe9], text: "é" });
});

test("a multipart result's type has its boundary", () => {
  const { mimeType, bytes } = compile('output multipart\n---\nparts: {a: {content: "1"}}').run();
  expect(mimeType).toMatch(/^multipart\/form-data; boundary=".+"$/);
  expect(compile("payload.parts.a.content as String").evaluate({ payload: input(bytes, mimeType) })).toBe("1");
});

test("`with` chooses the writer and leaves the label", () => {
  const { mimeType, text } = compile("output application/problem with json\n---\n1").run();
  expect([mimeType, text]).toEqual(["application/problem", "1"]);
});

test("modules and mapping files are imported", () => {
  const modules = {
    "lib/Prices.dwl": "var rate = 2\nfun gross(net: Number) = net * rate\ntype Price = Number",
    "lib::Mapping": "import gross from lib::Prices\n---\n{gross: gross(payload.net)}",
  };
  const source =
    "import lib::Mapping\nimport * from lib::Prices\n---\n[Mapping::main(payload: {net: 3}), rate is Price]";
  expect(compile(source, { modules }).evaluate()).toEqual([{ gross: 6 }, true]);
});

test("an input that is not used is not read", () => {
  expect(compile("if (false) payload else 1").evaluate({ payload: input("{") })).toBe(1);
});

test.each([
  ["++ on arrays", "sizeOf((1 to 100000) reduce (n, all = []) -> all ++ [n])"],
  ["+ on arrays", "sizeOf((1 to 100000) reduce (n, all = []) -> all + n)"],
  ["++ on objects", "sizeOf((1 to 100000) reduce (n, all = {}) -> all ++ {(n): n})"],
  ["a chain of maps", "((1 to 100000) reduce (n, all = [0]) -> all map $ + 1)[0]"],
  [
    "head and tail",
    "fun count(items, n = 0) = items match { case [] -> n case [h ~ t] -> count(t, n + 1) }\n---\ncount((1 to 100000) map $)",
  ],
])("a result is built from 100,000 steps by %s", (_, source) => {
  expect(compile(source).evaluate()).toBe(100000);
});

test("values that share storage stay apart", () => {
  const source = "var a = [1] + 2\nvar o = {x: 1} ++ {y: 2}\n---\n[a + 3, a + 4, a, o ++ {z: 3}, o ++ {w: 4}, o, o.z]";
  const object = { x: 1, y: 2 };
  expect(compile(source).evaluate()).toEqual([
    [1, 2, 3],
    [1, 2, 4],
    [1, 2],
    { ...object, z: 3 },
    { ...object, w: 4 },
    object,
    null,
  ]);
});
