import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, ExactNumber, input, JAVA_CLASS } from "../..";

const evaluate = (source: string, value?: unknown) => compile(source).evaluate({ value });
const asDw = (value: unknown) => compile('output dw indent=""\n---\nvalue').run({ value }).text.replaceAll(" ", "");

class Point {
  x = 1;
  get inherited(): never {
    throw new Error("A getter on the prototype was called");
  }
}

describe("going in", () => {
  test.each<[string, unknown, string]>([
    ["undefined", [undefined], "[null]"],
    ["an undefined property", { a: undefined, b: null }, "{b:null}"],
    ["a double, by its shortest digits", 0.1, "0.1"],
    ["a bigint", 2n ** 70n, "1180591620717411303424"],
    ["an ExactNumber", new ExactNumber("0.12345678901234567890123"), "0.12345678901234567890123"],
    ["a Date", new Date("2024-02-29T10:00:00.250Z"), "|2024-02-29T10:00:00.25Z|"],
    [
      "a Map",
      new Map<unknown, unknown>([
        [2, "b"],
        ["a", true],
      ]),
      '{"2":"b",a:true}',
    ],
    ["a Set", new Set([1, 2]), "[1,2]"],
    ["a typed array", Int16Array.of(-1, 2), "[-1,2]"],
    ["an instance, by its own properties", new Point(), "{x:1}"],
    ["an instance with toJSON", new URL("urn:isbn:1"), '"urn:isbn:1"'],
    ["an object with no prototype", Object.assign(Object.create(null), { a: 1 }), "{a:1}"],
    ["a value that occurs twice", ((shared) => [shared, shared])([1]), "[[1],[1]]"],
  ])("%s", (_, value, expected) => expect(asDw(value)).toBe(expected));

  test.each([[Uint8Array.of(104, 105)], [Buffer.from("hi")], [Uint8Array.of(104, 105).buffer]])(
    "bytes are a Binary: %p",
    (bytes) => expect(evaluate("[typeOf(value), value as String]", bytes)).toEqual(["Binary", "hi"]),
  );

  test("an iterable is pulled only as far as it is read", () => {
    let pulled = 0;
    function* naturals() {
      for (;;) yield pulled++;
    }
    expect([evaluate("value[2]", naturals()), pulled]).toEqual([2, 3]);
  });

  test("a document may stand inside a value", () => {
    expect(evaluate("value.order.a.@id", { order: input('<a id="7"/>', "application/xml") })).toBe("7");
  });

  const cycle: Record<string, unknown> = {};
  cycle.items = [{ owner: cycle }];
  const iterableCycle = {
    *[Symbol.iterator]() {
      yield iterableCycle;
    },
  };

  test.each<[string, unknown, string]>([
    ["a cycle", cycle, "value.items[0].owner refers back"],
    ["a cycle through an iterable", iterableCycle, "value[0] refers back"],
    ["NaN", { a: [NaN] }, "value.a[0] is NaN"],
    ["an invalid Date", new Date(""), "value is an invalid Date"],
    ["a function", { "on click": () => 1 }, 'value["on click"] is a function'],
    ["a symbol", [Symbol()], "value[0] is a symbol"],
    ["a promise", Promise.resolve(), "value is asynchronous"],
    ["a RegExp", /a/, "value is a JavaScript RegExp"],
    ["a Map with an object as a key", new Map([[{}, 1]]), "value has a key"],
    [
      "a getter that throws",
      {
        a: {
          get b() {
            throw new Error("no");
          },
        },
      },
      "Reading value.a failed: no",
    ],
  ])("%s is refused by its path", (_, value, message) => {
    expect(() => evaluate("value", value)).toThrow(
      expect.objectContaining({ code: "HOST", message: expect.stringContaining(message) }),
    );
  });
});

describe("coming out", () => {
  test.each<[string, unknown]>([
    ["0.1 + 0.2", 0.3],
    ["2.50 * 2", 5],
    ["9007199254740993", 9007199254740993n],
    ["1e22", 1e22],
    ["1 / 3", new ExactNumber("0.3333333333333333333333333333333333")],
    ["1e999999999", new ExactNumber("1E+999999999")],
    ["1e-400", new ExactNumber("1E-400")],
    ["|2024-02-29T12:00:00+02:00|", new Date("2024-02-29T10:00:00Z")],
    ["[|2024-02-29|, |10:15:00|, |P1D|]", ["2024-02-29", "10:15:00", "P1D"]],
    ['"hi" as Binary', Uint8Array.of(104, 105)],
    ["1 to 3", [1, 2, 3]],
    ["[keysOf({a: 1})[0], /b+/, String]", ["a", "b+", "String"]],
    ["{a: [1], b: 0, a: 2, a: 3}", { a: [[1], 2, 3], b: 0 }],
  ])("%s", (source, expected) => expect(evaluate(source)).toStrictEqual(expected));

  test("a function is refused by its path", () => {
    expect(() => evaluate("{a: [() -> 1]}")).toThrow("A Function cannot leave the script, at .a[0]");
  });

  test("what comes out goes back in unchanged", () => {
    const large = fc.bigInt({ min: 2n ** 53n });
    const leaf = fc.oneof(fc.jsonValue(), fc.double({ noNaN: true, min: 1e-300, max: 2 ** 53 - 1 }), large);
    const value = fc.array(fc.oneof(leaf, fc.date({ noInvalidDate: true }), fc.uint8Array()));
    const identity = compile("value");
    const check = (given: unknown) => {
      const once = identity.evaluate({ value: given });
      expect(identity.evaluate({ value: once })).toEqual(once);
      expect(compile("a == b").evaluate({ a: given, b: once })).toBe(true);
    };
    fc.assert(fc.property(value, check), { seed: 7 });
  });
});

describe("prototypes", () => {
  test.each(["__proto__", "constructor", "toString", "hasOwnProperty"])("`%s` is an ordinary key", (name) => {
    const selected = `[value."${name}", value.text."${name}", value.list."${name}", value.point."${name}"]`;
    expect(evaluate(selected, { text: null, list: [{}], point: new Point() })).toEqual([null, null, null, null]);
    const given = JSON.parse(`{"${name}": {"polluted": true}}`);
    const result = evaluate("value ++ value", given) as object;
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Object.entries(result)).toEqual([[name, [{ polluted: true }, { polluted: true }]]]);
    expect({}).not.toHaveProperty("polluted");
  });

  test.each(["constructor", "toString"])("`%s` is no input, module, function or property", (name) => {
    const options = { modules: {}, functions: { lib: {} } };
    expect(() => compile(name).evaluate({})).toThrow("Unknown name");
    expect(() => compile(`import ${name}\n---\n1`, options)).toThrow("Cannot find the module");
    expect(() => compile(`lib::${name}()`, options).evaluate()).toThrow(
      expect.objectContaining({ code: "UNKNOWN_NAME" }),
    );
    expect(compile(`p("${name}")`).evaluate({}, { host: { properties: {} } })).toBeNull();
  });

  test("an own getter is called once, and one on the prototype never", () => {
    let calls = 0;
    const value = {
      point: new Point(),
      get count() {
        return ++calls;
      },
    };
    expect(evaluate("[value.count, value.count, value.point.inherited]", value)).toEqual([1, 1, null]);
  });

  test("`class` metadata crosses both ways, beside the data", () => {
    const user = evaluate('{name: "Ada"} as Object {class: "com.acme.User"}') as Record<symbol, unknown>;
    expect([user[JAVA_CLASS], Object.keys(user)]).toEqual(["com.acme.User", ["name"]]);
    expect(evaluate("value.^class", user)).toBe("com.acme.User");
  });
});
