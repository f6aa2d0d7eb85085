import { BLANK_WORK, type Work } from "./work";

/** `opened` is other work altogether; `edited` is the same work, changed. */
export type Change = "opened" | "edited";

/** Holds the work on the page, and tells whoever shows, runs or saves it of each change. */
export class Store {
  work = BLANK_WORK;
  private readonly listeners = new Set<(change: Change) => void>();

  subscribe(listener: (change: Change) => void): void {
    this.listeners.add(listener);
  }

  /** Calls `listener` at the next change only. */
  once(listener: () => void): void {
    const first = (): void => {
      this.listeners.delete(first);
      listener();
    };
    this.subscribe(first);
  }

  open(work: Work): void {
    this.set(work, "opened");
  }

  edit(changes: Partial<Work>): void {
    this.set({ ...this.work, ...changes }, "edited");
  }

  private set(work: Work, change: Change): void {
    this.work = work;
    for (const listener of this.listeners) listener(change);
  }
}
