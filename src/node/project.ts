import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** Maven's layout, in the order in which a test sees it. */
const SOURCE_FOLDERS = ["src/test/dw", "src/test/resources", "src/main/dw", "src/main/resources"];

/** The folders of modules and resources of the nearest project at or above `folder`; none if there is no project. */
export function projectFolders(folder: string): string[] {
  const found = SOURCE_FOLDERS.map((source) => join(folder, source)).filter((source) => existsSync(source));
  const parent = join(folder, "..");
  return found.length > 0 || resolve(parent) === resolve(folder) ? found : projectFolders(parent);
}
