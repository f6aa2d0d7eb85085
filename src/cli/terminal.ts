import { WeftError } from "../index";
import { systemCode, writeAll } from "../node/files";

export const EXIT_USAGE = 2;
export const EXIT_FAILURE = 255;

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

export function print(text: string): void {
  writeAll(STANDARD_OUTPUT, Buffer.from(text));
}

/** A line on standard error, so that standard output holds nothing but the result. */
export function tell(line: string): void {
  writeAll(STANDARD_ERROR, Buffer.from(`${line}\n`));
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** Says what went wrong. False for a closed pipe, which only means that the reader has had enough. */
export function report(error: unknown): boolean {
  if (systemCode(error) === "EPIPE") return false;
  tell(`error: ${error instanceof WeftError ? error.render() : `Weft itself failed: ${String(error)}`}`);
  return true;
}
