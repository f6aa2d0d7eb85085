import type { Store } from "../work/store";
import { Engine } from "./client";
import type { RunResult } from "./protocol";

/** Long enough that a word being typed is not reported as an error letter by letter. */
const PAUSE_MS = 200;

/** Runs the work whenever it changes. A result is given only if the work is still as it was run. */
export class Runner {
  private readonly engine = new Engine();
  private timer: number | undefined;

  constructor(
    private readonly store: Store,
    private readonly events: { onStart(): void; onResult(result: RunResult): void },
  ) {
    store.subscribe((change) => this.runAfter(change === "opened" ? 0 : PAUSE_MS));
  }

  runAfter(delayMs: number): void {
    clearTimeout(this.timer);
    this.events.onStart();
    this.timer = window.setTimeout(() => void this.run(), delayMs);
  }

  private async run(): Promise<void> {
    const { work } = this.store;
    const result = await this.engine
      .ask("run", work)
      .catch(({ message }: Error) => ({ problem: { message }, log: [] }));
    if (result && work === this.store.work) this.events.onResult(result);
  }
}
