import { p, type Parameter, type WeftArray, WeftType } from "../../../src/values";

/** An array of functions. In an infix call, each item of an array literal becomes one. */
export function callbacks(name: string, offered: readonly string[], result: string): Parameter<WeftArray> {
  const { type, label } = p.callback(name, offered, result);
  return { ...p.array(name, `Array<${label}>`), type: new WeftType({ is: "array", item: type }) };
}
