import { WeftError } from "../values";

/** A key or an index, as a selector spells it. */
export function pathStep(step: string | number): string {
  return typeof step === "string" && /^[A-Za-z]\w*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
}

/** A value that a format cannot hold. Writers add each step of its path as the error passes up through them. */
export class Unwritable extends WeftError {
  private path = "";

  constructor(private readonly reason: string) {
    super("OUTPUT", reason);
  }

  prepend(step: string | number): void {
    this.path = pathStep(step) + this.path;
    this.message = `${this.reason}, at ${this.path}`;
  }
}

/** For a writer's `catch`: `throw within(error, keyOrIndex)`. */
export function within(error: unknown, step: string | number): unknown {
  if (error instanceof Unwritable) error.prepend(step);
  return error;
}
