import { existsSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { compile, input } from "../src";
import { outputOf } from "./measure";

export const USUAL_ORDERS = 200_000;

/** A file of generated orders. It is kept in the temporary folder for later runs. */
export function ordersFile(extension: string, count = USUAL_ORDERS): string {
  const folder = join(tmpdir(), "weft-bench", String(count));
  const file = join(folder, `orders.${extension}`);
  if (!existsSync(file)) outputOf([process.execPath, "bench/orders.mjs", String(count), folder, extension]);
  return file;
}

/** A script whose name starts with the format of its input. */
export class Workload {
  readonly scriptFile: string;
  readonly extension: string;

  constructor(readonly name: string) {
    this.scriptFile = join("bench/workloads", `${name}.dwl`);
    this.extension = /^(csv|xml)-/.exec(name)?.[1] ?? "json";
  }

  /** Compiles the script and reads the input, and gives the work that is to be timed: bytes in, bytes out. */
  prepare(count = USUAL_ORDERS): () => Uint8Array {
    const script = compile(readFileSync(this.scriptFile, "utf8"));
    const bytes = readFileSync(ordersFile(this.extension, count));
    return () => script.run({ payload: input(bytes, this.extension) }).bytes;
  }

  /** Throws unless a peer's output says the same as Weft's, but for white space and a double's rounding. */
  checkAgreement(peer: string, ours: Uint8Array, theirs: Uint8Array): void {
    const [expected, actual] = [ours, theirs].map((bytes) => normalize(Buffer.from(bytes).toString()));
    if (actual !== expected) throw new Error(`${peer} and Weft disagree on ${this.name}`);
  }
}

function normalize(text: string): string {
  if (!/^[[{]/.test(text)) return text.replaceAll('"', "").replace(/>\s+</g, "><").trim();
  return JSON.stringify(
    JSON.parse(text, (_, value: unknown) => (typeof value === "number" ? Number(value.toFixed(6)) : value)),
  );
}

export const WORKLOADS = readdirSync("bench/workloads").map((file) => new Workload(basename(file, ".dwl")));
