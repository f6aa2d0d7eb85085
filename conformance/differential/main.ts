// npm run differential -- [--seed TEXT] [--count N] [--kind NAME]… [--only PATTERN] [--whole]
// Puts generated scripts to both engines and prints where they differ. `--only` picks subjects by name; `--whole` skips shrinking.
import { parseArgs } from "node:util";
import { type Answer, textOf } from "../question";
import { Dice } from "./dice";
import { programs, untidyPrograms } from "./programs";
import { reasonFor } from "./reasons";
import { shrink } from "./shrink";
import { documents } from "./sweeps/documents";
import { formats } from "./sweeps/formats";
import { coercions, operators, selectors } from "./sweeps/language";
import { library } from "./sweeps/library";
import { patterns } from "./sweeps/patterns";
import { precedence } from "./sweeps/precedence";
import type { Subject, Trial } from "./trial";
import { judge, type Outcome, VERDICTS } from "./verdict";

/** Each kind's subjects, and its share of a run. */
const KINDS: Record<string, { subjects: readonly Subject[]; share: number }> = {
  operators: { subjects: operators, share: 2 },
  selectors: { subjects: selectors, share: 2 },
  coercions: { subjects: coercions, share: 1 },
  precedence: { subjects: precedence, share: 1 },
  library: { subjects: library, share: 4 },
  patterns: { subjects: patterns, share: 2 },
  formats: { subjects: formats, share: 1 },
  documents: { subjects: documents, share: 2 },
  programs: { subjects: programs, share: 4 },
  untidy: { subjects: untidyPrograms, share: 1 },
};
const BATCH = 2000;
const DRAWS_A_TRIAL = 20;

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "2000" },
    kind: { type: "string", multiple: true, default: Object.keys(KINDS) },
    only: { type: "string", default: "" },
    whole: { type: "boolean", default: false },
  },
});

/** Goes round the subjects, so that each has its turn, and never asks the same thing twice. */
function drawTrials(kind: string, count: number): Trial[] {
  const subjects = KINDS[kind].subjects.filter(({ name }) => new RegExp(options.only).test(name));
  const dice = new Dice(`${options.seed}/${kind}`);
  const trials = new Map<string, Trial>();
  const start = dice.below(subjects.length);
  for (let turn = 0; subjects.length > 0 && trials.size < count && turn < count * DRAWS_A_TRIAL; turn++) {
    const trial = subjects[(start + turn) % subjects.length].draw(dice);
    trials.set(JSON.stringify(trial), trial);
  }
  return [...trials.values()];
}

function show({ question, reference, weft }: Outcome): string {
  const line = (text: string): string => text.replace(/\r?\n/g, "¶").slice(0, 1000);
  const brief = (answer: Answer): string =>
    line("error" in answer && !answer.crashed ? textOf(answer).split("\n\n")[0].slice(0, 200) : textOf(answer));
  const inputs = Object.entries(question.inputs ?? {}).map(([file, text]) => `  ${file}: ${line(text)}`);
  return [line(question.script), ...inputs, `  reference: ${brief(reference)}`, `  weft:      ${brief(weft)}`].join(
    "\n",
  );
}

const unknown = options.kind.find((kind) => !Object.hasOwn(KINDS, kind));
if (unknown !== undefined) throw new Error(`Unknown kind ${unknown}. The kinds are ${Object.keys(KINDS).join(", ")}.`);
const shares = options.kind.reduce((sum, kind) => sum + KINDS[kind].share, 0);
const noCounts = (): Record<string, number> => Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0]));
const table: Record<string, Record<string, number>> = {};
const total = noCounts();
const reasons = new Map<string, number>();
for (const kind of options.kind) {
  const trials = drawTrials(kind, Math.round((Number(options.count) * KINDS[kind].share) / shares));
  table[kind] = noCounts();
  while (trials.length > 0) {
    const outcomes = judge(trials.splice(0, BATCH));
    for (const { verdict } of outcomes) for (const counts of [table[kind], total]) counts[verdict]++;
    const differences = outcomes.filter(({ verdict }) => verdict === "differ");
    for (const reason of differences.map(reasonFor)) if (reason) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
    const unexplained = differences.filter((difference) => !reasonFor(difference));
    for (const text of new Set((options.whole ? unexplained : shrink(unexplained)).map(show))) console.log(text);
  }
}
for (const [reason, count] of reasons) console.log(`${count} differ on purpose: ${reason}`);
console.table({ ...table, total });
const { "same bytes": same, "both fail": bothFail, differ } = total;
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
console.log(`Apart from static refusals, ${percent(same + bothFail, same + bothFail + differ)} agree.`);
console.log(`Without the cases where both fail, ${percent(same, same + differ)} agree.`);
process.exitCode = differ > 0 ? 1 : 0;
