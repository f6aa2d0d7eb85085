// Builds dist/types. Checking is left to `npm run typecheck`, so that installing stays quick.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./bundling.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

rmSync(join(ROOT, "dist/types"), { recursive: true, force: true });
execFileSync(process.execPath, [tsc, "--project", join(ROOT, "tsconfig.types.json")], { stdio: "inherit" });
