import { expect, test } from "@jest/globals";
import { outline } from "../engine/outline";
import { keyOptions } from "./complete-keys";

const ORDERS = { shop: "x", orders: [{ id: 1 }, { id: 2, lines: [{ sku: "a", qty: 1 }] }], "ship to": { zip: 1 } };

const inputs = outline({
  script: 'input rows csv separator=";"\n---\n((',
  inputs: [
    { name: "payload", mimeType: "application/json", properties: {}, content: JSON.stringify(ORDERS) },
    { name: "doc", mimeType: "application/xml", properties: {}, content: '<a><b id="1"><c/></b><b n="2"/></a>' },
    { name: "rows", mimeType: "application/csv", properties: {}, content: "p;q\n1;2" },
  ],
  files: [],
});

const ALL = 'shop orders "ship to" id lines sku qty zip a b c p q';

test.each([
  ["payload", ".", 'shop orders "ship to"'],
  ["payload.orders", ".", "id lines"],
  ["payload.orders[0].lines", ".", "sku qty"],
  ['payload."ship to"', ".", "zip"],
  ["payload.orders", "..", "id lines sku qty"],
  ["rows", ".", "p q"],
  ["doc.a.*b", ".", "c"],
  ["doc.x#a.b", ".@", "id n"],
  ["payload.orders map $", ".", "id lines"],
  ["payload.orders filter ($.id > 1) map { a: 1, b: upper($", ".", "id lines"],
  ["payload.orders map { a: $.lines map { b: $", ".", "sku qty"],
  ["payload.orders map { a: ($.lines map $.sku), b: $", ".", "id lines"],
  ["payload.orders map (order, index) -> order.lines map ((line) -> line.qty * order", ".", "id lines"],
  ["payload.orders map (order) -> order.lines map ((line) -> 2 * line", ".", "sku qty"],
  ['payload.orders map "No. $($', ".", "id lines"],
  ["var first = payload.orders[0]\n---\nfirst.lines", ".", "sku qty"],
  ["var a = a\n---\na", ".", ALL],
  ["fun f(x) = x", ".", ALL],
  [")", ".", ALL],
  ["", ".", ALL],
])("after %j and %j come %s", (script, selector, expected) => {
  expect(
    keyOptions(script, selector, inputs)
      .map(({ apply }) => apply)
      .join(" "),
  ).toBe(expected);
});
