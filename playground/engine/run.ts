import { compile, type LogLevel, WeftError } from "../../src/index";
import type { Work } from "../work/work";
import { previewOutput } from "./preview";
import { LIMITS, type LogEntry, type RunResult } from "./protocol";
import { compileOptionsOf, hostOf, inputsOf } from "./setting";

const MOST_LOG_ENTRIES = 500;
const LONGEST_LOG_ENTRY = 5000;
const MOST_CALLS = 5;

/** Keeps as much of a log as a page can show. */
class Log {
  private readonly kept: LogEntry[] = [];
  private dropped = 0;

  add(message: string, level: LogLevel): void {
    const shown = message.length > LONGEST_LOG_ENTRY ? `${message.slice(0, LONGEST_LOG_ENTRY)}…` : message;
    if (this.kept.length < MOST_LOG_ENTRIES) this.kept.push({ message: shown, level });
    else this.dropped++;
  }

  get entries(): LogEntry[] {
    if (this.dropped === 0) return this.kept;
    return [...this.kept, { level: "warn", message: `${this.dropped} more entries are not shown.` }];
  }
}

export function run(work: Work, timeZone?: string): RunResult {
  const log = new Log();
  const started = performance.now();
  try {
    const output = compile(work.script, compileOptionsOf(work)).run(inputsOf(work), {
      limits: LIMITS,
      host: { ...hostOf(work), timeZone, log: (message, level) => log.add(message, level) },
      onWarning: (message) => log.add(message, "warn"),
    });
    const elapsedMs = performance.now() - started;
    const { mimeType, bytes } = output;
    return { output: { mimeType, bytes, elapsedMs, preview: previewOutput(output) }, log: log.entries };
  } catch (error) {
    if (!(error instanceof WeftError)) throw error;
    const { message, span, scriptStack } = error;
    return { problem: { message, span, calls: scriptStack.slice(0, MOST_CALLS) }, log: log.entries };
  }
}
