import { describe, expect, test } from "@jest/globals";
import { compile, defineFormat, defineFunction, type Host, input, property, type Script } from "..";

const failure = (code: string, message = "") =>
  expect.objectContaining({ name: "WeftError", code, message: expect.stringContaining(message) });

describe("the host's functions", () => {
  const broken = new Error("no rate today");
  const functions = {
    "acme::Money": {
      convert: defineFunction(["Double", "String | Null"], (amount, currency) => `${amount.toFixed(2)} ${currency}`),
      year: defineFunction(["DateTime"], (date) => date.getUTCFullYear()),
      pair: (first: unknown, second: unknown) => ({ first, second }),
      later: async () => 1,
      rate() {
        throw broken;
      },
    },
    "java!java::util::UUID": { randomUUID: () => "fixed" },
  };
  const evaluate = (body: string) => compile(`import * from acme::Money\n---\n${body}`, { functions }).evaluate();

  test.each<[string, unknown]>([
    ['convert(1 / 3, "EUR")', "0.33 EUR"],
    ['"2" convert null', "2.00 null"],
    ['year("2024-02-29T10:00:00Z")', 2024],
    ["acme::Money::pair([1], {a: 2})", { first: [1], second: { a: 2 } }],
    ['["a"] map pair($, $$)', [{ first: "a", second: 0 }]],
    ["dw::Runtime::try(() -> rate()).error.message", "`rate` failed: no rate today"],
    ["java!java::util::UUID::randomUUID()", "fixed"],
  ])("%s", (body, expected) => expect(evaluate(body)).toEqual(expected));

  test.each([
    ['convert([], "EUR")', "TYPE", "argument 1"],
    ["pair(1)", "TYPE", "was given 1 argument"],
    ["pair(1, () -> 2)", "OUTPUT", "A Function cannot leave"],
    ["later()", "HOST", "The result of `later` is asynchronous"],
  ])("%s fails", (body, code, message) => expect(() => evaluate(body)).toThrow(failure(code, message)));

  test("what one throws is the cause of a located error", () => {
    expect(() => evaluate("rate()")).toThrow(
      expect.objectContaining({ code: "HOST", cause: broken, span: expect.objectContaining({ line: 3 }) }),
    );
  });
});

describe("a format of the host's", () => {
  const separator = property.string("|", "What stands between items.");
  const list = defineFormat({
    id: "list",
    mimeTypes: ["text/x-list"],
    reader: {
      properties: { separator },
      read(document, properties) {
        const text = document.text();
        if (text.includes("\n")) throw document.error("A list has one line", { line: 2, column: 1 });
        return text.split(properties.separator);
      },
    },
    writer: {
      properties: { separator },
      write: (value, output, properties) => output.write((value as unknown[]).join(properties.separator)),
    },
  });
  const run = (source: string, content = "a,b", limits = {}) =>
    compile(source, { formats: [list] }).run({ payload: input(content, 'text/x-list; separator=","') }, { limits })
      .text;

  test("serves inputs, output, `read` and `write`", () => {
    expect(run('output list separator="+"\n---\npayload ++ read("c|d", "list") + write([1, 2], "list")')).toBe(
      "a+b+c+d+1|2",
    );
  });

  test.each<[string, () => unknown, string, string]>([
    ["malformed content", () => run("payload", "a\nb"), "INPUT", "A list has one line"],
    ["a writer that throws", () => run("output list\n---\n1"), "OUTPUT", "Writing list failed"],
    ["an unknown property", () => run('output list seperator="+"\n---\n[]'), "FORMAT", "separator"],
    ["too much output", () => run("output list\n---\n1 to 99999", "", { maxOutputBytes: 9 }), "LIMIT_OUTPUT", ""],
  ])("reports %s", (_, work, code, message) => expect(work).toThrow(failure(code, message)));
});

describe("powers", () => {
  const entity = '<!DOCTYPE a [<!ENTITY e SYSTEM "entity.txt">]><a>&e;</a>';
  const bytes = (text: string) => () => new TextEncoder().encode(text);
  const schema = "form: FIXEDWIDTH\nname: row\nvalues:\n- { name: a, type: String, length: 1 }";

  describe.each<[string, string, Host, unknown]>([
    ["URLs", 'readUrl("example:data", "json")', { readUrl: bytes("1") }, 1],
    ["resources", 'readUrl("classpath://a.json", "json")', { readResource: bytes("1") }, 1],
    ["schemas", 'read("x", "flatfile", {schemaPath: "a.ffd"})', { readResource: bytes(schema) }, [{ a: "x" }]],
    ["the environment", 'dw::System::envVar("A")', { environment: { A: "1" } }, "1"],
    ["properties", '[p("a"), dw::Runtime::props()]', { properties: { a: "1" } }, ["1", { a: "1" }]],
    ["scripts", 'dw::Runtime::eval("a", {a: "1"}).result.value', { runScripts: true }, 1],
    ["flows", 'lookup("echo", 1)', { lookup: (_, payload) => payload }, 1],
    [
      "external entities",
      `read('${entity}', "xml", {supportDtd: true, externalEntities: true}).a`,
      { externalEntities: true, readResource: bytes("1") },
      "1",
    ],
  ])("%s", (_, source, host, expected) => {
    test("are denied by default", () => expect(() => compile(source).evaluate()).toThrow(failure("DENIED")));
    test("can be granted", () => expect(compile(source).evaluate({}, { host })).toEqual(expected));
  });

  test("a dw document has none, whatever the script that reads it has", () => {
    const payload = input('dw::System::envVar("A")', "application/dw");
    expect(() => compile("payload").evaluate({ payload }, { host: { environment: {} } })).toThrow(failure("DENIED"));
  });

  test("a script that a script runs has no more than it", () => {
    const source = `dw::Runtime::eval("a", {a: "dw::System::envVars()"}, {}, {}, {securityManager: (a, b) -> true})`;
    expect(compile(`${source}.error.kind`).evaluate({}, { host: { runScripts: true } })).toBe(
      "SecurityPrivilegeViolation",
    );
  });
});

describe("a compiled script", () => {
  test("runs from within its own run, each under its own host", () => {
    const inner = (n: unknown) => script.evaluate({ n }, { host: { properties: { level: String(n) } } });
    const source = 'var own = [n]\n---\nown ++ (if (n > 0) host::inner(n - 1) else []) ++ [p("level")] ++ own';
    const script: Script = compile(source, { functions: { host: { inner } } });
    expect(inner(2)).toEqual([2, 1, 0, "0", 0, "1", 1, "2", 2]);
  });

  test("keeps nothing of a run, not even of one that failed", () => {
    const modules = { State: 'var seen = [p("user")]\nvar base = {a: 1} ++ {b: 2}' };
    const source = "import * from State\n---\n[seen + n, base ++ {(n): 10 / n}]";
    const script = compile(source, { modules });
    const run = (user: string, n: number) => script.evaluate({ n }, { host: { properties: { user } } });
    expect(run("first", 1)).toEqual([["first", 1], { a: 1, b: 2, 1: 10 }]);
    expect(() => run("second", 0)).toThrow(failure("ARITHMETIC"));
    expect(run("third", 2)).toEqual([["third", 2], { a: 1, b: 2, 2: 5 }]);
  });

  test("gives results that the host may change", () => {
    const script = compile('{items: [1], bytes: "a" as Binary}');
    const first = script.evaluate() as { items: number[]; bytes: Uint8Array };
    first.items.push(2);
    first.bytes.fill(0);
    expect(script.evaluate()).toEqual({ items: [1], bytes: Uint8Array.of(97) });
  });

  test("takes its clock, zone and chance from the host, and logs to it", () => {
    const script = compile('log("at", now() as String) ++ " " ++ random() ++ " " ++ uuid()');
    const lines: string[] = [];
    const host = { now: () => Date.UTC(2024, 6, 1), timeZone: "Asia/Tokyo", log: (line: string) => lines.push(line) };
    const [first, again, other] = [1, 1, 2].map((randomSeed) => script.evaluate({}, { host: { ...host, randomSeed } }));
    expect(first).toMatch(/^2024-07-01T09:00:00\+09:00 /);
    expect([again === first, other === first]).toEqual([true, false]);
    expect(lines[0]).toBe('at - "2024-07-01T09:00:00+09:00"');
  });
});
