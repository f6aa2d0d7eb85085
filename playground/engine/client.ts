import { LIMITS, type Reply, type Request, type Tasks } from "./protocol";

/** The engine stops itself at its time limit, except within work that cannot look at the clock, such as a regex. */
const WATCHDOG_MS = LIMITS.timeMs + 2000;
/** How long a task that is no longer wanted may go on. Past this, its worker is replaced. */
const GRACE_MS = 1000;

interface Job extends Request {
  /** With `undefined`, a later job has taken its place. */
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: Error) => void;
}

/** The engine in a worker. It does one task at a time, and the latest request supersedes all earlier ones. */
export class Engine {
  private worker: Worker | undefined;
  private isReady = false;
  private running: Job | undefined;
  private waiting: Job | undefined;
  private watchdog: number | undefined;
  private grace: number | undefined;

  /** Gives `undefined` if superseded, and rejects if the worker fails or does not answer. */
  ask<Task extends keyof Tasks>(
    task: Task,
    ...args: Parameters<Tasks[Task]>
  ): Promise<ReturnType<Tasks[Task]> | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting?.resolve(undefined);
      this.running?.resolve(undefined);
      this.waiting = { task, args, resolve: resolve as Job["resolve"], reject };
      if (this.running) this.grace ??= window.setTimeout(() => this.replaceWorker(), GRACE_MS);
      this.advance();
    });
  }

  /** Ends the worker. The next request starts another. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.isReady = false;
  }

  private advance(): void {
    if (this.running || !this.waiting) return;
    this.worker ??= this.startWorker();
    if (!this.isReady) return;
    const { task, args } = (this.running = this.waiting);
    this.waiting = undefined;
    this.worker.postMessage({ task, args } satisfies Request);
    this.watchdog = window.setTimeout(() => {
      this.running?.reject(new Error(`The run took longer than its limit of ${LIMITS.timeMs} ms, and was stopped`));
      this.replaceWorker();
    }, WATCHDOG_MS);
  }

  private finishJob(): void {
    clearTimeout(this.watchdog);
    clearTimeout(this.grace);
    this.running = this.grace = undefined;
    this.advance();
  }

  private replaceWorker(): void {
    this.stop();
    this.finishJob();
  }

  private startWorker(): Worker {
    // A worker from a blob is under the page's content security policy, whatever headers the host sends.
    const source = `import ${JSON.stringify(new URL("worker.js", document.baseURI))};`;
    const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(address, { type: "module" });
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if (reply === "ready") {
        this.isReady = true;
        URL.revokeObjectURL(address);
      } else if (reply === "downloading") {
        this.isReady = false;
        this.waiting ??= this.running;
      } else if ("failure" in reply) this.running?.reject(new Error(reply.failure));
      else this.running?.resolve(reply.result);
      this.finishJob();
    };
    worker.onerror = ({ message = "its files did not load. Is the server still running?" }) => {
      for (const job of [this.running, this.waiting]) job?.reject(new Error(`The engine failed: ${message}`));
      this.waiting = undefined;
      this.replaceWorker();
    };
    return worker;
  }
}
