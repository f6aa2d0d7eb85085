import { describe, expect, test } from "@jest/globals";
import {
  arrayOf,
  asArray,
  type Builtin,
  dispatch,
  drain,
  equal,
  LazyArray,
  NativeFunction,
  type RunContext,
  type Value,
} from "../../../../src/values";
import { library as arrays } from "../../core/Arrays";
import { collectionFunctions } from ".";

const ITEMS = [1, 2, 3, 4, 5, 6, 7];
const PAUSE = new Error("The next item has not arrived");

function callback(body: (item: number) => Value) {
  return new NativeFunction([{ name: "item", type: undefined, optional: false }], (item) => body(item as number));
}

const itself = callback((item) => item);
const isSmall = callback((item) => item < 4);
const isLarge = callback((item) => item > 4);
const others = arrayOf([2, 5, 5, 9]);

/** What follows the array in a call of each function that streams one. */
const furtherArguments: Record<string, Value[]> = {
  countBy: [isSmall],
  distinctBy: [isSmall],
  divideBy: [3],
  drop: [2],
  dropWhile: [isSmall],
  every: [isSmall],
  filter: [isLarge],
  firstWith: [isLarge],
  flatMap: [callback((item) => arrayOf([item, null]))],
  flatten: [],
  indexOf: [5],
  indexWhere: [isLarge],
  isEmpty: [],
  join: [others, itself, itself],
  leftJoin: [others, itself, itself],
  map: [isSmall],
  max: [],
  maxBy: [isLarge],
  min: [],
  minBy: [itself],
  reduce: [itself],
  sizeOf: [],
  slice: [2, 5],
  some: [isLarge],
  sumBy: [itself],
  take: [3],
  takeWhile: [isSmall],
  zip: [others],
};

/** Refuses to be held whole and, if it `pauses`, throws once before each item. */
function streamOfItems(pauses: boolean) {
  let pulls = 0;
  let index = 0;
  const next = () => {
    if (pauses && pulls++ % 2 === 0) throw PAUSE;
    return ITEMS[index++];
  };
  const stream = new LazyArray(next, true);
  stream.toArray = () => {
    throw new Error("The stream was held in memory");
  };
  return stream;
}

function drainAcrossPauses(result: Value) {
  const next = asArray(result).cursor();
  const resume = (): Value | undefined => {
    try {
      return next();
    } catch (error) {
      if (error === PAUSE) return resume();
      throw error;
    }
  };
  return arrayOf(drain(resume));
}

const call = (builtin: Builtin, first: Value) =>
  dispatch(builtin, [first, ...furtherArguments[builtin.name]], {} as RunContext);
const streaming = (how: Builtin["streams"]) =>
  [...collectionFunctions, ...arrays.functions].filter(
    ({ streams, overloads }) => streams === how && overloads[0].parameters[0].take(arrayOf([])),
  );

describe("a function that declares that it streams an array", () => {
  test.each(streaming("itemByItem"))("$name loses nothing when its source pauses", (builtin) => {
    const result = call(builtin, streamOfItems(true));
    expect(asArray(result).once).toBe(true);
    expect(equal(drainAcrossPauses(result), call(builtin, arrayOf(ITEMS)))).toBe(true);
  });

  test.each(streaming("toOneValue"))("$name never holds its source", (builtin) => {
    expect(call(builtin, streamOfItems(false))).toEqual(call(builtin, arrayOf(ITEMS)));
  });
});
