import { expect, test } from "@jest/globals";
import { matchCost, searchCost, stepsAtMost } from "./cost";
import { parse } from "./parser";

const { raw } = String;
const costOf = (source: string) => matchCost(parse(source).root);

test.each([
  [raw`\w+-`, 1],
  [raw`(\w+)-(\w+)-(\w+)`, 2],
  [raw`(\w+-)+\d+`, 3],
  [raw`\w+(\.\w+)*`, 2],
  [raw`[\w.]+@(\w+\.)+\w+`, 3],
  [raw`\w+a\w+a`, 2],
])("%s takes steps of degree %i", (source, degree) => {
  expect(costOf(source)).toEqual({ factor: expect.any(Number), degree });
  expect(stepsAtMost(costOf(source), 30)).toBeLessThan(1e6);
});

test.each([
  raw`(a+)+`,
  raw`(\w+a)+`,
  raw`(a\w+)+`,
  raw`(\w+-?)+`,
  raw`(.+-)+`,
  raw`(?i)([A-Z]+a)+`,
  raw`(a|a)*`,
  raw`([^a]+-)*`,
])("%s has no bound", (source) => expect(stepsAtMost(costOf(source), 30)).toBe(Infinity));

test("a search pays for each start, unless it is anchored", () => {
  const degrees = ["a+", "^a+", "^a+|b", "(?m)^a+"].map((source) => searchCost(parse(source).root).degree);
  expect(degrees).toEqual([2, 1, 2, 2]);
});
