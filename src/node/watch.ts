import { createContext, Script } from "node:vm";
import type { Host } from "../index";
import { lazy } from "../tooling";

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

// node:vm is no sandbox here. It is Node's one way to interrupt synchronous work.
const caller = lazy(() => ({ script: new Script("work()"), context: createContext({ work: undefined }) }));
const v8 = lazy(() => require("node:v8") as typeof import("node:v8"));

function guard<Result>(work: () => Result, timeMs: number): Result {
  if (timeMs > LONGEST_TIMEOUT_MS) return work();
  const { script, context } = caller();
  context.work = work;
  try {
    // The timer's clock may be a millisecond ahead of the run's.
    return script.runInContext(context, { timeout: Math.ceil(timeMs) + 1 }) as Result;
  } finally {
    context.work = undefined;
  }
}

function memoryUsed(): number {
  const { used_heap_size: heap, external_memory: buffers } = v8().getHeapStatistics();
  return heap + buffers;
}

/** Grants no power, but has what the limits need from their host. */
export const WATCHFUL_HOST: Host = { guard, memoryUsed };
