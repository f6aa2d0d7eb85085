// What the tests of the binary formats share.
import fc from "fast-check";
import { type Host, WeftError } from "../../values";

export const SEEDED = { seed: 20_266, numRuns: 150 };

export type Files = Readonly<Record<string, string | Uint8Array | undefined>>;

export interface Ran {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly warnings: readonly string[];
}

type Inputs = Readonly<Record<string, unknown>>;

/** The API's `compile`, which only the tests themselves may import from this layer. */
type Compile = (script: string) => {
  run(inputs: Inputs, options: { host: Host; onWarning: (message: string) => void }): { bytes: Uint8Array };
};

/** Runs scripts whose schemas are held in memory. */
export function runnerOf(compile: Compile): (script: string, inputs?: Inputs, files?: Files) => Ran {
  return (script, inputs = {}, files = {}) => {
    const warnings: string[] = [];
    const readResource = (path: string): Uint8Array | undefined => {
      const file = files[path];
      return typeof file === "string" ? new TextEncoder().encode(file) : file;
    };
    const { bytes } = compile(script).run(inputs, { host: { readResource }, onWarning: (text) => warnings.push(text) });
    return { bytes, text: new TextDecoder().decode(bytes), warnings };
  };
}

/** Copies of `bytes` with a few of them changed, and sometimes with the end cut off. */
export function mutationsOf(bytes: Uint8Array, values = fc.nat(255)): fc.Arbitrary<Uint8Array> {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const changes = fc.array(fc.tuple(place, values), { minLength: 1, maxLength: 3 });
  return fc.tuple(changes, fc.nat(9), place).map(([changed, odds, end]) => {
    const copy = new Uint8Array(bytes);
    for (const [index, value] of changed) copy[index] = value;
    return odds === 5 ? copy.subarray(0, end) : copy;
  });
}

/** The kind of outcome. Any error but a `WeftError` is thrown on. */
export function outcomeOf(work: () => unknown): "value" | "error" {
  try {
    work();
    return "value";
  } catch (error) {
    if (error instanceof WeftError) return "error";
    throw error;
  }
}
