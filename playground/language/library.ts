import { lazy, libraryEntries, type LibraryEntry } from "../../src/tooling";
import { importsOf } from "./header";

export const library = lazy(libraryEntries);

/** Whether `qualifier`, such as `Strings` or `dw::core::Strings`, can name the module. */
export function qualifies(qualifier: string, module: string): boolean {
  return module === qualifier || module.endsWith(`::${qualifier}`);
}

/** The entry that a name stands for in a script. `path` is the name with any qualifier that it is written with. */
export function findEntry(script: string, path: string): LibraryEntry | undefined {
  const parts = path.split("::");
  const name = parts.pop() as string;
  const isImported = importsOf(script);
  return library().findLast(
    ({ module, declaration }) =>
      declaration.name === name && (parts.length > 0 ? qualifies(parts.join("::"), module) : isImported(module, name)),
  );
}
