import { fstatSync, statSync } from "node:fs";
import { WeftError } from "../index";
import { systemCode, writeAll } from "../node/files";

export const EXIT_USAGE = 2;
export const EXIT_FAILURE = 255;

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** Whether a descriptor is a terminal. `node:tty` is slow to load, so files, pipes and the null device are ruled out first. */
export function isTerminal(descriptor: number): boolean {
  const status = fstatSync(descriptor);
  if (!status.isCharacterDevice() || status.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev) {
    return false;
  }
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

let isStatusShown = false;

/** Puts a passing line on the terminal, in place of the last. An empty one clears it. */
export function showStatus(text: string): void {
  if (text !== "" || isStatusShown) writeAll(STANDARD_ERROR, Buffer.from(`\r\x1b[K${text}`));
  isStatusShown = text !== "";
}

export function print(text: string): void {
  writeAll(STANDARD_OUTPUT, Buffer.from(text));
}

/** A line on standard error, so that standard output holds nothing but the result. */
export function tell(line: string): void {
  showStatus("");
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
