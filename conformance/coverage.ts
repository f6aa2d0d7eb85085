// npm run coverage -- [FILE]: checks that each name of the library, or each line of FILE, resolves and is used by a case.
import { readFileSync } from "node:fs";
import { libraryEntries } from "../src/tooling";
import { caseFilesIn, readCaseFile } from "./case";

const declared = libraryEntries().map(({ module, declaration }) => `${module}::${declaration.name}`);
const [list] = process.argv.slice(2);
const names = list === undefined ? declared : readFileSync(list, "utf8").split(/\s+/).filter(Boolean);
const scripts = caseFilesIn("conformance/cases")
  .flatMap(readCaseFile)
  .filter(({ fails }) => !fails)
  .map(({ script }) => script);

function isUsed(fullName: string): boolean {
  const module = fullName.slice(0, fullName.lastIndexOf("::"));
  const use = new RegExp(`(?<![\\w+-])${fullName.slice(module.length + 2).replaceAll("+", "\\+")}(?![\\w+-])`);
  return scripts.some((script) => use.test(script) && (module === "dw::Core" || script.includes(module)));
}

const problems = names.flatMap((name) =>
  !declared.includes(name) ? [`${name} does not resolve`] : isUsed(name) ? [] : [`${name} has no case`],
);
console.log(
  [...problems, `${names.length - problems.length} of ${names.length} names resolve and have a case`].join("\n"),
);
process.exitCode = problems.length > 0 ? 1 : 0;
