// Builds dist/weft.js, the one bundle behind the API, the Node host and the command.
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { FOR_NODE, ROOT } from "./bundling.mjs";

const PARTS = { api: "./src/index", node: "./src/node", cli: "./src/cli/main" };

const contents = Object.entries(PARTS)
  .map(([name, path]) => `exports.${name} = () => require("${path}");`)
  .join("\n");
buildSync({ ...FOR_NODE, stdin: { contents, resolveDir: ROOT }, outfile: "dist/weft.js" });
execFileSync(process.execPath, [join(ROOT, "scripts/write-code-cache.cjs")], {
  stdio: ["ignore", "ignore", "inherit"],
});
