import { describe, expect, jest, test } from "@jest/globals";
import { parseSchema } from "./schema";

let parseInBrowser = parseSchema;
jest.isolateModules(() => {
  jest.doMock("avsc", () => require("./avsc.browser"));
  parseInBrowser = require("./schema").parseSchema;
  parseInBrowser('"null"', "to load the stand-in");
  jest.dontMock("avsc");
});

const record = (name: string, ...fields: object[]) => ({ type: "record", name, fields });

describe("the browser's stand-in for avsc", () => {
  test.each<[string, unknown]>([
    ["a primitive", "long"],
    ["a logical type", { type: "bytes", logicalType: "decimal", precision: 9, scale: 2 }],
    ["collections", { type: "map", values: { type: "array", items: ["null", "string"] } }],
    ["an enum", { type: "enum", name: "a.Size", aliases: ["Old"], symbols: ["S", "L"], default: "S" }],
    [
      "a record within itself",
      record("Node", { name: "next", aliases: ["tail"], type: ["null", "Node"], default: null }),
    ],
    [
      "names across namespaces",
      record(
        "shop.Order",
        { name: "id", type: { type: "fixed", name: "Id", size: 4 } },
        { name: "buyer", type: { ...record("Buyer", { name: "id", type: "shop.Id" }), namespace: "people" } },
        { name: "parent", type: "Id" },
        { name: "payer", type: "people.Buyer" },
      ),
    ],
  ])("resolves %s as avsc does", (_, schema) => {
    const text = JSON.stringify(schema);
    expect(parseInBrowser(text, "schema")).toEqual(parseSchema(text, "schema"));
  });

  test.each<[string, unknown]>([
    ["an unknown name", record("A", { name: "b", type: "B" })],
    ["a record without fields", { type: "record", name: "A" }],
    ["a name given twice", record("A", { name: "b", type: record("A") })],
    ["a union in a union", ["null", ["int", "string"]]],
    ["a negative size", { type: "fixed", name: "F", size: -1 }],
    ["an array without items", { type: "array" }],
  ])("refuses %s as avsc does", (_, schema) => {
    for (const parse of [parseSchema, parseInBrowser]) {
      expect(() => parse(JSON.stringify(schema), "schema")).toThrow("The Avro schema is not valid");
    }
  });
});
