import { scriptAround, type Subject, type Trial } from "../trial";
import { SOURCES } from "./documents";
import { IMPORTS } from "./forms";
import { respace } from "./layout";
import { fill, loosen, print, prunings, type Tree } from "./tree";

/** Each output format with the form of a whole result for it. */
const RESULTS: readonly [output: string, form: string][] = [
  ["json indent=false", "«Any»"],
  ["json", "«Object»"],
  ['json skipNullOn="everywhere"', "«Array»"],
  ["dw", "«Any»"],
  ["xml", "{root: «Object»}"],
  ["csv", "(«Orders» map {a: «String $:Order», b: «Number $:Order $$:Number», c: «Date $:Order»})"],
];

function importsFor(body: string): string[] {
  const words = new Set(body.match(/\w+/g));
  return Object.entries(IMPORTS)
    .filter(([, names]) => names.split(" ").some((name) => words.has(name)))
    .map(([module]) => `import * from ${module}`);
}

/** `isUntidy` programs lose some parentheses and gain odd spacing and comments. */
function subjects(isUntidy: boolean): Subject[] {
  return SOURCES.flatMap(({ format, orders, drawInputs }) =>
    RESULTS.map(([output, form]) => ({
      name: `${format} to ${output}`,
      draw(dice) {
        const inputs = drawInputs(dice);
        const spacing = String(dice.below(1e9));
        const trialOf = (tree: Tree): Trial => {
          const body = print(tree).replaceAll("ORDERS", orders);
          return {
            script: scriptAround(isUntidy ? respace(spacing, body) : body, output, importsFor(body)),
            inputs: body.includes("payload") ? inputs : undefined,
            simpler: () => prunings(tree).map(trialOf).sort(byLength),
          };
        };
        const tree = fill(dice, "Any", form, 5 + dice.below(4));
        return trialOf(isUntidy ? loosen(dice, tree) : tree);
      },
    })),
  );
}

function byLength(first: Trial, second: Trial): number {
  return first.script.length - second.script.length;
}

export const programs = subjects(false);
export const untidyPrograms = subjects(true);
