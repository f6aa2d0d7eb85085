import { type Builtin, type Constant, describeValue, kindOf, type Overload } from "../src/values";
import { findLibraryModule, LIBRARY_PATHS } from ".";

export interface LibraryEntry {
  readonly module: string;
  readonly declaration: Builtin | Constant;
}

/** Every function and constant, by module and then by name. This loads the whole library. */
export function libraryEntries(): LibraryEntry[] {
  return LIBRARY_PATHS.flatMap((module) => {
    const { functions = [], constants = [] } = findLibraryModule(module) ?? {};
    const declarations = [...functions, ...constants].sort((first, second) =>
      first.name.localeCompare(second.name, "en"),
    );
    return declarations.map((declaration) => ({ module, declaration }));
  });
}

export function signaturesOf(declaration: Builtin | Constant): string[] {
  if ("value" in declaration) return [`${declaration.name}: ${kindOf(declaration.value)}`];
  return [...new Set(declaration.overloads.map((overload) => declaration.name + signature(overload)))];
}

function signature({ parameters, result }: Overload): string {
  const list = parameters.map(({ name, label, defaultValue }) =>
    defaultValue === undefined ? `${name}: ${label}` : `${name}: ${label} = ${describeValue(defaultValue)}`,
  );
  return `(${list.join(", ")}): ${result}`;
}

/** An entry as plain text. */
export function describeEntry({ module, declaration }: LibraryEntry): string {
  const { name, summary, example } = declaration;
  const indented = (lines: string[]): string => lines.map((line) => `  ${line}\n`).join("");
  return `${module}::${name}\n\n${summary}\n\n${indented(signaturesOf(declaration))}\n${indented([example[0], `// ${example[1]}`])}`;
}
