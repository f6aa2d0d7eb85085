import { describe, expect, test } from "@jest/globals";
import { Harness, segmentOf } from "../../testing/flatfile";

const FILES = {
  "edi/orders.esl": `
form: FLATFILE
imports: [ '../common/parts.esl' ]
structures:
- id: Orders
  data:
  - { idRef: Head }
  - groupId: Order
    count: '>1'
    items:
    - { idRef: Note, usage: O }
    - { idRef: Line, count: 2 }
  - { id: Foot, values: [{ name: kind, type: Integer, length: 2, tagValue: 09 }] }
- { id: Heads, data: [{ idRef: Head, count: '>1' }] }
segments:
- { id: Head, values: [{ idref: kind, tagValue: H }] }
- { id: Line, values: [{ idRef: kind, tagValue: L }, { idRef: size, count: 2 }] }
- { id: Note, values: [{ idRef: kind, tagValue: L }, { idRef: kind, name: sub, tagValue: N }] }`,
  "common/parts.esl": `
elements: [{ id: kind, type: String, length: 1 }]
composites: [{ id: size, values: [{ name: cm, type: Integer, length: 1 }] }]`,
};

describe("structures", () => {
  const orders = { structureIdent: "Orders" };
  const text = "H\nLN\nL12\nL3 \nL 4\n09";
  const data = {
    Head: { kind: "H" },
    Order: [
      {
        Note: { kind: "L", sub: "N" },
        Line: [
          { kind: "L", size: [{ cm: 1 }, { cm: 2 }] },
          { kind: "L", size: [{ cm: 3 }] },
        ],
      },
      { Line: [{ kind: "L", size: [null, { cm: 4 }] }] },
    ],
    Foot: { kind: 9 },
  };

  test("groups, counts, usage, tags, references and imports", () => {
    expect(new Harness(FILES).read(text, orders)).toEqual(data);
    expect(new Harness(FILES).write(data, orders)).toBe(text.replace("09", " 9"));
    expect(new Harness(FILES).write({ Head: {}, Foot: {} }, orders)).toBe("H\n09");
  });

  test("a missing mandatory segment is a warning, or an error on request", () => {
    const harness = new Harness(FILES);
    expect(harness.read("H\n 9", orders)).toEqual({ Head: { kind: "H" }, Order: [], Foot: { kind: 9 } });
    expect(harness.warnings).toEqual(["in: The mandatory group Order is missing before record 2"]);
    expect(() => harness.read("H\nL12", { ...orders, enforceRequires: true })).toThrow("Foot is missing at the end");
    expect(() => harness.write({ Head: {} }, { ...orders, enforceRequires: true })).toThrow("missing, at .Order");
  });

  test.each([
    ["H\nL12\nX", orders, 'record 3: "X" does not have the tag of Head, Note, Line, Foot'],
    ["H\nL12\nH", orders, "record 3: The schema has no place here for a record of Head"],
    ["H", {}, "has several structures. Set `structureIdent` to one of Orders, Heads"],
    ["H", { segmentIdent: "Haed" }, "has no segment `Haed`. Did you mean `Head`?"],
  ])("refuses %j with %j", (content, settings, message) => {
    expect(() => new Harness(FILES).read(content, settings)).toThrow(message);
  });

  test("lines with no tags are told apart by their lengths", () => {
    const harness = new Harness(`
data:
- { id: Row, count: '>1', values: [{ name: n, type: Integer, length: 1 }] }
- { id: Sum, values: [{ name: n, type: Integer, length: 2 }] }`);
    expect(harness.read("7\n8\n15")).toEqual({ Row: [{ n: 7 }, { n: 8 }], Sum: { n: 15 } });
  });

  test("the older tags stand between the values", () => {
    const harness = new Harness(`
structures: [{ id: S, tagStart: 1, tagLength: 2, data: [{ idRef: A }, { idRef: B }] }]
segments:
- { id: A, tag: 01, values: [{ name: x, type: String, length: 1 }, { name: y, type: String, length: 1 }] }
- { id: B, tag: 02, values: [{ name: x, type: String, length: 1 }] }`);
    const records = { A: { x: "p", y: "q" }, B: { x: "r" } };
    expect(harness.read("p01q\nr02")).toEqual(records);
    expect(harness.write(records)).toBe("p01q\nr02");
  });
});

test.each([
  ["values: [", "The schema is not valid YAML"],
  ["", "schema.ffd: Expected the keys and values of a flat file schema"],
  ["form: X12\nvalues: []", "`form` must be one of FLATFILE, FIXEDWIDTH, COPYBOOK, not `X12`"],
  [segmentOf("name: a, type: Strng, length: 1"), "Did you mean `String`?"],
  [segmentOf("name: a, type: String"), "schema.ffd, a: `length` is missing"],
  [segmentOf("name: a, type: Date, length: 5"), "A Date of length 5 needs a `pattern`"],
  [segmentOf("name: a, type: String, length: 1, controlVal: b"), "`b`, which is no earlier element"],
  [segmentOf("idRef: a"), "Nothing is defined with the id `a`"],
  [`${segmentOf("idRef: a")}composites: [{ id: a, values: [{ idRef: a }] }]`, "The composite contains itself"],
])("refuses the schema %j", (schema, message) => {
  expect(() => new Harness(schema).read("")).toThrow(message);
});
