// node scripts/run.mjs FILE.ts [ARGUMENT…]: runs one of the project's TypeScript programs, bundled as the product is.
import { buildSync } from "esbuild";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { FOR_NODE } from "./bundling.mjs";

const entry = resolve(process.argv.splice(2, 1)[0]);
const [{ text }] = buildSync({ ...FOR_NODE, entryPoints: [entry], write: false }).outputFiles;
const program = compileFunction(text, ["require", "module", "__dirname"], { filename: entry });
program(createRequire(entry), { exports: {} }, dirname(entry));
