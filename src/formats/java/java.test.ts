import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { compile, input, JAVA_CLASS } from "../..";
import { dataOf, SEEDED } from "../testing/arbitraries";
import { evaluate, roundTripBy } from "../testing/run";

const payload = input('<order id="7"><line unit="kg">1</line><line>2</line></order>', "application/xml");

test.each([
  ["", { order: { line: "2" } }],
  ["duplicateKeyAsArray=true", { order: { line: ["1", "2"] } }],
  ["writeAttributes=true", { order: { "@id": "7", line: "2" } }],
  [
    "duplicateKeyAsArray=true, writeAttributes=true",
    { order: { "@id": "7", line: [{ "@unit": "kg", __text: "1" }, "2"] } },
  ],
])("output application/java %s gives the same as a value and as JSON", (properties, expected) => {
  const script = compile(`output application/java ${properties}\n---\npayload`);
  const { mimeType, text } = script.run({ payload });
  expect(script.evaluate({ payload })).toEqual(expected);
  expect([mimeType, text]).toEqual(["application/java", JSON.stringify(expected, null, 2)]);
});

test("a value that a repeated key displaces is warned of, once", () => {
  const { warnings } = evaluate("output java --- [1, 2] map {a: 1, a: 2}");
  expect(warnings).toEqual([expect.stringContaining("The key `a` repeats")]);
});

test("`class` stays on lists and maps", () => {
  const source = 'output java\n---\n[{} as Object {class: "User"}] as Array {class: "java.util.LinkedList"}';
  const list = compile(source).evaluate() as Record<symbol | number, Record<symbol, unknown>>;
  expect([list[JAVA_CLASS], list[0][JAVA_CLASS]]).toEqual(["java.util.LinkedList", "User"]);
});

test("an input is a JavaScript value, or JSON", () => {
  const script = compile("input payload application/java\n---\npayload.a");
  expect([script.evaluate({ payload: { a: 1 } }), script.evaluate({ payload: input('{"a": 2}') })]).toEqual([1, 2]);
});

test("what is written reads back, as a value and as bytes", () => {
  const [copy, roundTrip] = [compile("output java --- value"), roundTripBy("java")];
  const property = fc.property(dataOf(fc.string({ unit: "grapheme" })), (value) => {
    expect([copy.evaluate({ value }), roundTrip(value)]).toEqual([value, value]);
  });
  fc.assert(property, SEEDED);
});
