import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** These two are needed at every start, and load many times faster bundled than as published. */
const BUNDLED = ["chevrotain", "commander"];

/** esbuild's options for a CommonJS bundle that Node runs. Other packages stay outside it, and load on first use. */
export const FOR_NODE = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  logLevel: "error",
  external: Object.keys({ ...MANIFEST.dependencies, ...MANIFEST.devDependencies }).filter(
    (name) => !BUNDLED.includes(name),
  ),
};
