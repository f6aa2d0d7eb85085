import { expect, test } from "@jest/globals";
import { join } from "node:path";
import { compile, input } from "../src";
import { mimeTypeOfFile } from "../src/tooling";
import { caseFilesIn, readCaseFile } from "./case";
import { Dice } from "./differential/dice";
import { programs } from "./differential/programs";
import { askWeft, type Question, scriptOf } from "./question";

const GENERATED = 200;

async function* inPieces(text: string): AsyncGenerator<Uint8Array> {
  const bytes = Buffer.from(text);
  for (let start = 0; start < bytes.length; start += 23) yield bytes.subarray(start, start + 23);
}

/** Small documents are read whole by `run`, so this is the way to make every script that can stream do so. */
async function expectSameWhenStreamed(question: Question): Promise<void> {
  const whole = askWeft(question);
  if (!("bytes" in whole)) return;
  const inputs = Object.entries(question.inputs ?? {}).map(([file, text]) => [
    file.split(".")[0],
    input(inPieces(text), mimeTypeOfFile(file)),
  ]);
  const script = compile(scriptOf(question), { name: "anonymous", modules: question.modules });
  const chunks: Uint8Array[] = [];
  const host = { timeZone: "UTC", runScripts: true };
  for await (const chunk of script.stream(Object.fromEntries(inputs), { host })) chunks.push(chunk);
  expect({ ...question, out: Buffer.concat(chunks).toString() }).toEqual({
    ...question,
    out: Buffer.from(whole.bytes).toString(),
  });
}

const recorded = caseFilesIn(join(__dirname, "cases"))
  .flatMap(readCaseFile)
  .filter(({ inputs, fails }) => inputs && !fails);

test.each(recorded)("$name gives the same bytes when its inputs are streams", expectSameWhenStreamed);

test("so do generated programs", async () => {
  const dice = new Dice("streams");
  for (let turn = 0; turn < GENERATED; turn++) {
    await expectSameWhenStreamed(programs[turn % programs.length].draw(dice));
  }
});
