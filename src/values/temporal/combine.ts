import { Moment } from "./moment";
import { coerceOneOperand, coerceOperands, inEitherOrder } from "./operands";
import { checkingArguments } from "./problem";
import { COMBINATIONS, type Temporal } from "./temporal";
import { TimeZone } from "./zone";

const SIGNATURES = inEitherOrder(COMBINATIONS.map(([first, second]) => [first, second]));

/** Joins a date and a time, or puts either or both in a zone. The two may come in any order. */
export function combine(...parts: [Temporal, Temporal]): Moment {
  const moments = parts.filter((part) => part instanceof Moment);
  const dated = moments.find(({ date }) => date !== undefined);
  const timed = moments.find(({ time }) => time !== undefined);
  const local = new Moment(dated?.date, timed?.time ?? 0);
  const zone = parts.find((part) => part instanceof TimeZone) ?? timed?.zone;
  return zone ? checkingArguments(() => local.inZone(zone)) : local;
}

/** `combine` for operands that must be coerced first. Beside text, a date or time stays the kind that it is. */
export function combineCoerced(left: Temporal | string, right: Temporal | string): Moment | undefined {
  const hasText = typeof left === "string" || typeof right === "string";
  const operands = (hasText ? coerceOneOperand : coerceOperands)(left, right, SIGNATURES);
  return operands && combine(...(operands as [Temporal, Temporal]));
}
