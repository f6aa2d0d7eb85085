/** What became of one test. */
export interface Outcome {
  /** Those of its sections, and then its own. */
  readonly names: readonly string[];
  /** A test that `failed` ran to its end and gave the wrong thing. */
  readonly status: "passed" | "failed" | "error";
  readonly problem?: string;
  readonly timeMs: number;
}

/** What became of a suite or a case folder. */
export interface Report {
  readonly path: string;
  readonly outcomes: readonly Outcome[];
  /** The files that `--update` wrote. */
  readonly recorded: readonly string[];
}

export function titleOf({ names }: Outcome): string {
  return names.join(" › ");
}

export function countOf(outcomes: readonly Outcome[], status: Outcome["status"]): number {
  return outcomes.filter((outcome) => outcome.status === status).length;
}
