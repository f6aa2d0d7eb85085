import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Host } from "../index";
import { readBytes } from "./files";

export interface NodeHostOptions extends Host {
  /** Where schemas and `classpath://` resources are looked for. */
  readonly folders?: readonly string[];
}

export function nodeHost({ folders = [], ...host }: NodeHostOptions = {}): Host {
  return {
    readResource(path) {
      const file = folders.map((folder) => resolve(folder, path)).find((candidate) => existsSync(candidate));
      return file === undefined ? undefined : readBytes(file);
    },
    ...host,
  };
}
