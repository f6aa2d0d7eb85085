import { expect, test } from "@jest/globals";
import { askWeft } from "../question";
import { Dice } from "./dice";
import { programs } from "./programs";
import { verdictOn } from "./verdict";

const bytes = (text: string) => ({ bytes: Buffer.from(text) });
const typeCheck = { error: "Expecting Type: `String`, but got: `1`.\n\nLocation:\nanonymous (line: 1, column:1)" };
const unknownName = { error: "Unable to resolve reference of: `a`.\n\nLocation:\nanonymous (line: 1, column:1)" };
const atRunTime = { error: "Division by zero\n\nTrace:\n  at main (line: 1, column: 1)" };

test.each([
  ["equal output", bytes("1"), bytes("1"), "same bytes"],
  ["other output", bytes("1"), bytes("1 "), "differ"],
  ["two failures", atRunTime, { error: "no" }, "both fail"],
  ["a crash of Weft's", typeCheck, { error: "TypeError", crashed: true }, "differ"],
  ["a type check that Weft lacks", typeCheck, bytes("1"), "static refusal"],
  ["a name that only Weft resolves", unknownName, bytes("1"), "differ"],
  ["a failure that Weft lacks", atRunTime, bytes("1"), "differ"],
])("the verdict on %s", (_name, reference, weft, verdict) => {
  expect(verdictOn(reference, weft)).toBe(verdict);
});

const drawPrograms = (seed: string) => {
  const dice = new Dice(seed);
  return [...programs, ...programs].map((subject) => subject.draw(dice));
};

test("a seed decides the programs", () => {
  expect(JSON.stringify(drawPrograms("a"))).toBe(JSON.stringify(drawPrograms("a")));
  expect(JSON.stringify(drawPrograms("a"))).not.toBe(JSON.stringify(drawPrograms("b")));
});

test("most programs run", () => {
  const trials = drawPrograms("a");
  expect(trials.filter((trial) => "bytes" in askWeft(trial)).length).toBeGreaterThan(trials.length / 2);
});
