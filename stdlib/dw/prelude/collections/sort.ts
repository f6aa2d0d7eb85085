import { compare, isNumber, type Num, plain, type Plain, spend, toDouble, type Value } from "../../../../src/values";

/** The positions of `keys` in ascending order. Keys that tie keep their order. */
export function sortedPositions(annotatedKeys: readonly Value[]): number[] {
  const keys = annotatedKeys.map(plain);
  if (keys.every((key) => typeof key === "string")) return sortTexts(keys);
  if (keys.every(isNumber)) return sortNumbers(keys);
  return sortPositions(keys, (left, right) => compare(keys[left], keys[right]));
}

function sortPositions(keys: readonly Plain[], order: (left: number, right: number) => number): number[] {
  return keys.map((_, position) => position).sort(order);
}

function sortTexts(keys: readonly string[]): number[] {
  return sortPositions(keys, (left, right) => {
    spend();
    return keys[left] < keys[right] ? -1 : keys[left] === keys[right] ? 0 : 1;
  });
}

function sortNumbers(keys: readonly Num[]): number[] {
  const doubles = Float64Array.from(keys, toDouble);
  return sortPositions(keys, (left, right) => doubles[left] - doubles[right] || compare(keys[left], keys[right]));
}
