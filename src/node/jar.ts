import { posix } from "node:path";
import { WeftError } from "../index";
import { lazy } from "../tooling";
import { tooLarge } from "./confined";
import { readBytes } from "./files";

const fflate = lazy(() => require("fflate") as typeof import("fflate"));

export function isJar(path: string): boolean {
  return /\.(jar|zip)$/i.test(path);
}

/** A zip archive, as Maven packs a library of modules. It is read when it is first asked for an entry. */
export class Jar {
  private readonly archive = lazy(() => readBytes(this.path));

  constructor(readonly path: string) {}

  read(entry: string, maxBytes: number): Uint8Array | undefined {
    const wanted = posix.join("/", entry).slice(1);
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (name === wanted && originalSize > maxBytes) throw tooLarge(entry, maxBytes);
      return name === wanted;
    };
    try {
      return Object.values(fflate().unzipSync(this.archive(), { filter })).at(0);
    } catch (cause) {
      if (cause instanceof WeftError) throw cause;
      throw new WeftError("INPUT", `Cannot read ${this.path}: it is not a zip archive, or is damaged`, { cause });
    }
  }
}
