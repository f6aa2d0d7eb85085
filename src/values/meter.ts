import { WeftError } from "./error";

export interface Limits {
  /** Wall-clock milliseconds for the whole run. */
  readonly timeMs?: number;
  /** Nested calls of the script's own functions. A tail call does not nest. */
  readonly maxDepth?: number;
  /** The size of any one value held in memory: items, pairs, characters, bytes or digits. */
  readonly maxItems?: number;
  readonly maxOutputBytes?: number;
}

/** Runs work that cannot look at the clock, such as a regex match, and throws if it takes over `timeMs`. */
export type Guard = <Result>(work: () => Result, timeMs: number) => Result;

const STEPS_BETWEEN_CLOCK_READINGS = 2000;

/** What one run may still spend. */
export class Meter {
  stepsLeft = STEPS_BETWEEN_CLOCK_READINGS;
  readonly maxItems: number;
  deadline: number;

  constructor(
    readonly limits: Limits = {},
    readonly guard?: Guard,
  ) {
    this.maxItems = limits.maxItems ?? Infinity;
    this.deadline = limits.timeMs === undefined ? Infinity : Date.now() + limits.timeMs;
  }

  get timeLeftMs(): number {
    return this.deadline - Date.now();
  }

  readClock(): void {
    this.stepsLeft = STEPS_BETWEEN_CLOCK_READINGS;
    if (this.deadline !== Infinity && this.timeLeftMs <= 0) throw this.outOfTime();
  }

  outOfTime(): WeftError {
    return new WeftError("LIMIT_TIME", `The run took longer than its limit of ${this.limits.timeMs} ms`);
  }
}

// Evaluation is synchronous, so one meter is charged at a time and the constructors of values need no run passed in.
let active = new Meter();

export function activeMeter(): Meter {
  return active;
}

export function metered<Result>(meter: Meter, work: () => Result): Result {
  const outer = active;
  active = meter;
  try {
    return work();
  } finally {
    active = outer;
  }
}

/** Counts work of about a call's cost for each step, and stops the run once it is out of time. */
export function spend(steps = 1): void {
  if ((active.stepsLeft -= steps) < 0) active.readClock();
}

/** Call before making a value of `size` items, characters, bytes or digits. */
export function reserve(size: number): void {
  checkSize(size);
  spend(1 + (size >>> 6));
}

/** As `reserve`, for a value that grows in place and so costs no time by its size. */
export function checkSize(size: number): void {
  if (size > active.maxItems) {
    throw new WeftError("LIMIT_ITEMS", `A value grew past the limit of ${active.maxItems} items or characters`);
  }
}
