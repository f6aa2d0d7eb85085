import { appendFileSync, existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { WeftError } from "../../index";
import { onFile, readText } from "../../node/files";
import { warn } from "../terminal";

export const HISTORY_SIZE = 1000;

/** The lines typed in earlier sessions. Each is appended as it comes, so sessions side by side lose none. */
export class History {
  /** Empty when none is kept. */
  private file = process.env.WEFT_HISTORY ?? join(homedir(), ".weft_history");

  /** The latest first. */
  load(): string[] {
    const text = this.attempt(() => (existsSync(this.file) ? readText(this.file) : "")) ?? "";
    return text.split("\n").filter(Boolean).slice(-HISTORY_SIZE).reverse();
  }

  add(line: string): void {
    if (line.trim() === "") return;
    this.attempt(() => onFile("write", this.file, () => appendFileSync(this.file, `${line}\n`, { mode: 0o600 })));
  }

  /** A session goes on without its history. */
  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return this.file === "" ? undefined : work();
    } catch (error) {
      if (!(error instanceof WeftError)) throw error;
      warn(`${error.message}. No history is kept`);
      this.file = "";
      return undefined;
    }
  }
}
