import type { Question } from "../question";
import type { Dice } from "./dice";

export interface Trial extends Question {
  /** Simpler trials, the simplest first, that may show the same difference. */
  readonly simpler?: () => Trial[];
}

/** One thing to test, such as an operator or a function, and a way to draw trials of it. */
export interface Subject {
  readonly name: string;
  draw(dice: Dice): Trial;
}

/** What a script may use without declaring it. `hide` keeps a value's type from the reference engine's type check. */
const DECLARATIONS: readonly [use: RegExp, declaration: string][] = [
  [/\bhide\(/, "fun hide(value: Any): Any = value"],
  [/\bn#/, "ns n urn:n"],
  [/\btry\(/, "import try, orElse, fail from dw::Runtime"],
];

export function scriptAround(body: string, output: string, header: readonly string[] = []): string {
  const needed = DECLARATIONS.filter(([use]) => use.test([...header, body].join())).map(
    ([, declaration]) => declaration,
  );
  return [`output ${output}`, ...needed, ...header, "---", body].join("\n");
}

/** JSON is what most scripts write; the dw format also shows types, attributes and metadata. */
export function expressionTrial(dice: Dice, body: string, header?: readonly string[]): Trial {
  return { script: scriptAround(body, dice.pick(["json indent=false", "dw"]), header) };
}

/** The parts of a table that is written as text, divided by `¦` or line breaks. */
export function list(table: TemplateStringsArray): string[] {
  return table.raw[0]
    .split(/[¦\n]/)
    .map((part) => part.trim())
    .filter(Boolean);
}
