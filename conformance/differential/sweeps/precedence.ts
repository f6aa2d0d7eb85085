import type { Dice } from "../dice";
import { expressionTrial, list, type Subject } from "../trial";

const OPERANDS: Readonly<Record<string, readonly string[]>> = {
  number: list`2 ¦ 3 ¦ 7 ¦ hide(5) ¦ hide(12)`,
  boolean: list`hide(true) ¦ hide(false)`,
  array: list`hide([1, 2]) ¦ hide([7])`,
  maybe: list`hide(null) ¦ hide(4) ¦ hide(true)`,
};

/** The `«sort»` at either end of a form is the operand that suits it there. */
const INFIXES = list`
  «number» + «number» ¦ «number» - «number» ¦ «number» * «number» ¦ «number» / «number» ¦ «number» mod «number»
  «number» < «number» ¦ «number» >= «number» ¦ «number» == «number» ¦ «boolean» != «boolean» ¦ «number» ~= «number»
  «boolean» and «boolean» ¦ «boolean» or «boolean» ¦ «maybe» default «number» ¦ «array» ++ «array» ¦ «array» -- «array»
  «array» << «number» ¦ «number» >> «array» ¦ «number» to «number» ¦ «array» contains «number» ¦ «array» map $ + «number»
  «array» map (item) -> «number» ¦ «array» filter $ > «number» ¦ «maybe» then «number»`;
const PREFIXES = list`
  -«number» ¦ - hide(3) * «number» ¦ !«boolean» ¦ not «boolean» ¦ if (hide(true)) 1 else «number» ¦ if (hide(false)) 1 else «array»
  using (x = 1) «number» ¦ key: «number»`;
const SUFFIXES = list`
  «number» as String ¦ «number» is Number ¦ «number» match { case 2 -> 0 else -> [$] } ¦ «array» update { case [0] -> 0 } ¦ «array»[0]`;

/** The two forms share the operand between them, which suits one or the other. */
function join(dice: Dice, first: string, second: string): string {
  const joined = dice.chance(50) ? first.replace(/«\w+»$/, "") + second : first + second.replace(/^«\w+»/, "");
  return joined.replace(/«(\w+)»/g, (_, sort: string) => dice.pick(OPERANDS[sort]));
}

export const precedence: Subject[] = [...INFIXES, ...PREFIXES].flatMap((first) =>
  [...INFIXES, ...SUFFIXES].map((second) => ({
    name: `${first} then ${second}`,
    draw: (dice: Dice) => expressionTrial(dice, join(dice, first, second)),
  })),
);
