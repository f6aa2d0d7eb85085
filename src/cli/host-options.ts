import type { Command } from "commander";
import type { LogLevel, RunOptions } from "../index";
import { nodeHost } from "../node";
import { duration } from "./options";
import { type ScriptOptions, searchPath } from "./script-options";
import { tell, warn } from "./terminal";

export interface HostOptions extends ScriptOptions {
  readonly timeout?: number;
  readonly silent?: boolean;
}

export function addHostOptions(command: Command): Command {
  return command
    .option("--timeout <TIME>", "stop a run that takes longer: 300ms, 5s", duration)
    .option("-s, --silent", "print no warnings and no log lines");
}

export function runOptionsOf(options: HostOptions): RunOptions {
  const log = options.silent ? undefined : (message: string, level: LogLevel): void => tell(`${level}: ${message}`);
  return {
    host: nodeHost({ folders: searchPath(options), environment: process.env, runScripts: true, log }),
    limits: { timeMs: options.timeout },
    onWarning: options.silent ? undefined : warn,
    defaultMimeType: process.env.DW_DEFAULT_OUTPUT_MIMETYPE || undefined,
  };
}
