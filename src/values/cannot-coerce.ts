import { describe, describeValue } from "./describe";
import { WeftError } from "./error";
import { Key } from "./object/key";
import { kindOf, type Plain, plain, type Value } from "./value";

export const NUMBER_FORMAT_FAILURE = "InvalidNumberFormatException";

const FAILURE_KINDS: Readonly<Record<string, string>> = {
  Number: "InvalidNumberException",
  Boolean: "InvalidBooleanException",
};

/** Scripts put this message into their output, through `try`, so it is worded as the reference engine words it. */
export function cannotCoerce(annotated: Value, target: string, reason?: string, reported = reason): WeftError {
  const given = plain(annotated);
  const value = given instanceof Key && Object.hasOwn(FAILURE_KINDS, target) ? given.name : given;
  const subject = describeSubject(value, target, reason);
  const kind = typeof value === "string" && Object.hasOwn(FAILURE_KINDS, target) ? FAILURE_KINDS[target] : undefined;
  const message = (cause?: string): string =>
    `Cannot coerce ${subject} to ${target}${cause ? `, caused by: ${cause}` : ""}`;
  return new WeftError("COERCION", message(reason), { kind, reported: message(reported) });
}

const READ_FROM_TEXT = /^(Number|Boolean|(Local)?(Date|Time|DateTime))$/;

function describeSubject(value: Plain, target: string, reason: string | undefined): string {
  if (value instanceof Key) return `Key (${describeValue(value.name)})`;
  if (typeof value === "string" && READ_FROM_TEXT.test(target))
    return value ? `String (${value.slice(0, 200)})` : "String";
  return target === "String" && reason === undefined ? kindOf(value) : describe(value);
}
