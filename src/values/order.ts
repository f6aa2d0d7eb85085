import { describe } from "./describe";
import { WeftError } from "./error";
import { spend } from "./meter";
import { compareNumbers, isNumber } from "./number";
import { Key } from "./object/key";
import { Temporal } from "./temporal";
import { plain, type Value } from "./value";

/** Negative, zero or positive for two values of one kind that has an order; otherwise `undefined`. */
export function compareIfOrdered(first: Value, second: Value): number | undefined {
  const left = plain(first);
  const right = plain(second);
  if (typeof left === "string") return typeof right === "string" ? compareText(left, right) : undefined;
  if (isNumber(left)) return isNumber(right) ? compareNumbers(left, right) : undefined;
  if (typeof left === "boolean") return typeof right === "boolean" ? Number(left) - Number(right) : undefined;
  if (left instanceof Key) return right instanceof Key ? compareText(left.name, right.name) : undefined;
  return left instanceof Temporal && right instanceof Temporal ? left.compareTo(right) : undefined;
}

/** The order that sorting uses. Unlike `<`, it coerces nothing. */
export function compare(left: Value, right: Value): number {
  spend();
  const order = compareIfOrdered(left, right);
  if (order === undefined) throw cannotCompare(left, right);
  return order;
}

export function cannotCompare(left: Value, right: Value): WeftError {
  return new WeftError("TYPE", `Cannot compare ${describe(left)} with ${describe(right)}`, {
    kind: "InvalidComparisonException",
  });
}

function compareText(left: string, right: string): number {
  return left === right ? 0 : left < right ? -1 : 1;
}
