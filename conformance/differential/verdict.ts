import { agree, type Answer, askWeft, type Question } from "../question";
import { askReference } from "../reference";

export const VERDICTS = ["same bytes", "both fail", "static refusal", "differ"] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Outcome<Asked extends Question = Question> {
  readonly question: Asked;
  readonly reference: Answer;
  readonly weft: Answer;
  readonly verdict: Verdict;
}

/** How the reference engine's type check words its refusals. Its errors at run time end in a `Trace:` instead. */
const TYPE_CHECK = /^(- )?(Expecting Type|Expects |Unable to call|Missing required|Property: |Type `)[^]*\nLocation:\n/;

export function verdictOn(reference: Answer, weft: Answer): Verdict {
  if (agree(reference, weft)) return "bytes" in weft ? "same bytes" : "both fail";
  return "error" in reference && "bytes" in weft && TYPE_CHECK.test(reference.error) ? "static refusal" : "differ";
}

export function judge<Asked extends Question>(questions: readonly Asked[]): Outcome<Asked>[] {
  return askReference(questions).map((reference, index) => {
    const weft = askWeft(questions[index]);
    return { question: questions[index], reference, weft, verdict: verdictOn(reference, weft) };
  });
}
