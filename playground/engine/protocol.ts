// What the page and the worker say to each other.
import type { Limits, Location, LogLevel } from "../../src/index";
import type { Work } from "../work/work";

export const LIMITS = { timeMs: 5000, maxItems: 50_000_000, maxOutputBytes: 100_000_000 } satisfies Limits;

export interface Problem {
  readonly message: string;
  readonly span?: Location;
  /** The calls that led there, innermost first. */
  readonly calls?: readonly { readonly name: string; readonly span: Location }[];
}

export interface LogEntry {
  readonly level: LogLevel;
  readonly message: string;
}

/** Text that stands for a document on the screen. */
export interface Preview {
  readonly text: string;
  /** `text` is the document's own; `data` is JSON of what a script reads in it; `bytes` is hexadecimal. */
  readonly kind: "text" | "data" | "bytes";
  readonly isCut: boolean;
}

export interface RunOutput {
  readonly mimeType: string;
  readonly bytes: Uint8Array;
  readonly preview: Preview;
  readonly elapsedMs: number;
}

/** It has either an output or a problem. */
export interface RunResult {
  readonly output?: RunOutput;
  readonly problem?: Problem;
  readonly log: readonly LogEntry[];
}

/** The keys that a value has, with an array standing for all of its items. */
export interface Outline {
  /** What `typeOf` answers. */
  type: string;
  readonly keys: Map<string, Outline>;
  readonly attributes: Set<string>;
}

export interface Tasks {
  run(work: Work, timeZone?: string): RunResult;
  /** The keys of the result are the names of the inputs. */
  outline(work: Work): Outline;
  preview(work: Work, inputName: string): Preview;
}

export interface Request {
  readonly task: keyof Tasks;
  readonly args: unknown[];
}

/** After `downloading`, the worker is `ready` again and the request is to be repeated. */
export type Reply = "ready" | "downloading" | { readonly result: unknown } | { readonly failure: string };
