import { p } from "../../../../src/values";

export const array = p.array("array");
export const condition = p.callback("condition", ["item"], "Boolean");
