import { closeSync, existsSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { onFile, writeAll } from "../node/files";
import { isTerminal, print, STANDARD_OUTPUT } from "./terminal";

export type Emit = (bytes: Uint8Array) => void;

const LINE_FEED = 10;

/** Gives `produce` the means to write to `file`, or to standard output. */
export function writeTo(file: string | undefined, produce: (emit: Emit) => void): void {
  if (file === undefined || file === "-") return toStandardOutput(produce);
  onFile("write", file, () => toFile(file, produce));
}

/** As `writeTo`, but what was written stays when `produce` fails. */
export function writeInPlace(file: string, produce: (emit: Emit) => void): void {
  onFile("write", file, () => fill(file, undefined, produce));
}

function toStandardOutput(produce: (emit: Emit) => void): void {
  let lastByte: number | undefined = LINE_FEED;
  try {
    produce((bytes) => {
      writeAll(STANDARD_OUTPUT, bytes);
      lastByte = bytes.at(-1) ?? lastByte;
    });
  } finally {
    // A pipe gets the result's bytes alone. On a terminal the prompt should start on a line of its own.
    if (lastByte !== LINE_FEED && isTerminal(STANDARD_OUTPUT)) print("\n");
  }
}

/** A regular file is replaced only once its successor is whole. */
function toFile(file: string, produce: (emit: Emit) => void): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return fill(file, undefined, produce);
  const target = existing ? realpathSync(file) : file;
  mkdirSync(dirname(target), { recursive: true });
  const draft = draftOf(target, process.pid);
  try {
    fill(draft, existing?.mode, produce);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

function draftOf(target: string, processId: number): string {
  return join(dirname(target), `.${basename(target)}.${processId}.part`);
}

/** Clears up after a process that was killed while it wrote to `file`. */
export function removeDraft(file: string, processId: number): void {
  rmSync(draftOf(existsSync(file) ? realpathSync(file) : file, processId), { force: true });
}

function fill(file: string, mode: number | undefined, produce: (emit: Emit) => void): void {
  const descriptor = openSync(file, "w", mode);
  try {
    produce((bytes) => writeAll(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
