import { existsSync } from "node:fs";
import { join } from "node:path";
import type { ModuleSource } from "../index";
import { readText } from "./files";

/** Finds `a::B` as `a/B.dwl` in the first of the folders that has it. */
export function modulesFrom(folders: readonly string[]): (path: string) => ModuleSource | undefined {
  return (path) => {
    const name = folders.map((folder) => `${join(folder, ...path.split("::"))}.dwl`).find((file) => existsSync(file));
    return name === undefined ? undefined : { name, text: readText(name) };
  };
}
