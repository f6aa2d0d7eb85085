import { expect, test } from "@jest/globals";
import { input } from "../../index";
import { parse } from "../../tooling";
import { complete } from "./completion";
import { Session } from "./session";

const modules = (path: string) => (path === "lib::Util" ? "fun twice(n) = n * 2" : undefined);
const payload = input('{"orders": [{"id": 1}, {"unit price": 2}], "owner": null}');
const session = new Session({ payload }, modules, {});
session.enter(
  parse({ name: "header", text: "import * from dw::core::Strings import lib::Util var settings = {depth: 1}" }),
);

test.each([
  ["1 + payl", ["payload"]],
  ["sett", ["settings"]],
  ["x mapOb", ["mapObject"]],
  ["cameli", ["camelize"]],
  ["Util::t", ["Util::twice"]],
  ["import * from dw::core::Arr", ["dw::core::Arrays"]],
  ["dw::core::Arrays::divide", ["dw::core::Arrays::divideBy"]],
  ["sizeOf(payload.o", ["orders", "owner"]],
  ["payload.orders.", ['"unit price"', "id"]],
  ['payload.orders[1]."u', ['"unit price"']],
  ["settings.", ["depth"]],
  ["unknown.", []],
  ["payload map $.ma", []],
])("%s", (text, words) => {
  expect(complete(text, session, modules)[0]).toEqual(words);
});
