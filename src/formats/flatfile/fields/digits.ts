import {
  decimalOf,
  describeValue,
  fromUnscaled,
  isNumber,
  type Num,
  parseNumber,
  type Plain,
  signOf,
  toPlainString,
} from "../../../values";
import { Unwritable } from "../../unwritable";
import { wrongKind } from "./codec";

const SAFE_DIGITS = 15;

/** A number as a field stores it: no point, and no zeros in front. */
export interface Digits {
  readonly negative: boolean;
  readonly digits: string;
}

/** `implicit` is the number of digits after the point that the field leaves out; a negative one adds zeros. */
export function fromDigits(digits: string, negative: boolean, implicit = 0): Num {
  const signed = (negative ? "-" : "") + digits + (implicit < 0 ? "0".repeat(-implicit) : "");
  const scale = Math.max(implicit, 0);
  return signed.length <= SAFE_DIGITS ? decimalOf(Number(signed), scale) : fromUnscaled(BigInt(signed), scale);
}

/** Fails rather than round, or drop a sign. */
export function toDigits(value: Plain, signed: boolean, implicit = 0): Digits {
  const text = toPlainString(numberToWrite(value, signed));
  const negative = text[0] === "-";
  const point = text.indexOf(".");
  const spelled =
    point < 0 ? text.slice(Number(negative)) : text.slice(Number(negative), point) + text.slice(point + 1);
  const all = spelled[0] === "0" ? spelled.replace(/^0+/, "") : spelled;
  const lacking = implicit - (point < 0 ? 0 : text.length - point - 1);
  if (all === "") return { negative, digits: "0" };
  if (lacking >= 0) return { negative, digits: all + "0".repeat(lacking) };
  if (all.endsWith("0".repeat(-lacking))) return { negative, digits: all.slice(0, lacking) };
  throw new Unwritable(`${describeValue(value)} would be rounded: its field holds ${precisionOf(implicit)}`);
}

function precisionOf(implicit: number): string {
  if (implicit === 0) return "whole numbers";
  return implicit > 0 ? `${implicit} decimal places` : `multiples of ${10 ** -implicit}`;
}

export function numberToWrite(value: Plain, signed: boolean): Num {
  const number = typeof value === "string" ? parseNumber(value.trim()) : value;
  if (number === undefined || !isNumber(number)) throw wrongKind(value, "a number");
  if (signed || signOf(number) >= 0) return number;
  throw new Unwritable(`${describeValue(value)} is negative, but its field is unsigned`);
}

export function checkDigitCount(digits: string, most: number, value: Plain): void {
  if (digits.length <= most) return;
  throw new Unwritable(`${describeValue(value)} takes ${digits.length} digits, but its field has ${most}`);
}
