import type { ModuleSource } from "../index";
import { decodeDocument } from "../tooling";
import type { ReadPolicy } from "./confined";
import { SearchPath } from "./search-path";

/** Finds `a::B` as `a/B.dwl` in the first of the folders and jars that has it. */
export function modulesFrom(
  folders: readonly string[],
  policy: ReadPolicy = {},
): (path: string) => ModuleSource | undefined {
  const searchPath = new SearchPath(folders, policy);
  return (path) => {
    const found = searchPath.find(`${path.replaceAll("::", "/")}.dwl`);
    return found && { name: found.name, text: decodeDocument(found.bytes, found.name, () => undefined) };
  };
}
