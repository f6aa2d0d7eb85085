import type { Trial } from "./trial";
import { judge, type Outcome } from "./verdict";

const TRIALS_A_ROUND = 12;

interface Search {
  best: Outcome<Trial>;
  untried: Trial[];
}

/** Replaces each difference by the simplest that it leads to. All advance together, as starting the engine is slow. */
export function shrink(differences: readonly Outcome<Trial>[]): Outcome<Trial>[] {
  const from = (best: Outcome<Trial>): Search => ({ best, untried: best.question.simpler?.() ?? [] });
  const searches = differences.map(from);
  while (searches.some(({ untried }) => untried.length > 0)) {
    const rounds = searches.map(({ untried }) => untried.splice(0, TRIALS_A_ROUND));
    const outcomes = judge(rounds.flat());
    rounds.forEach(({ length }, index) => {
      const found = outcomes.splice(0, length).find(({ verdict }) => verdict === "differ");
      if (found) searches[index] = from(found);
    });
  }
  return searches.map(({ best }) => best);
}
