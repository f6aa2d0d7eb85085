import { WeftError } from "../values";

/** A value that a format cannot hold. Writers add each step of its path as the error passes up through them. */
export class Unwritable extends WeftError {
  private path = "";

  constructor(private readonly reason: string) {
    super("OUTPUT", reason);
  }

  prepend(step: string | number): void {
    const isWord = typeof step === "string" && /^[A-Za-z]\w*$/.test(step);
    this.path = (isWord ? `.${step}` : `[${JSON.stringify(step)}]`) + this.path;
    this.message = `${this.reason}, at ${this.path}`;
  }
}

/** For a writer's `catch`: `throw within(error, keyOrIndex)`. */
export function within(error: unknown, step: string | number): unknown {
  if (error instanceof Unwritable) error.prepend(step);
  return error;
}
