// Builds dist/weft.js, the one bundle behind the API, the Node host and the command, and the entry points into it.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ENTRY_POINTS, FOR_NODE, ROOT } from "./bundling.mjs";
import { quickStart } from "./quick-start.mjs";

const BUNDLE = join(ROOT, "dist/weft.js");

const PARTS = { ...ENTRY_POINTS, cli: { source: "src/cli/main" } };
const contents = Object.entries(PARTS)
  .map(([part, { source, inNode = source }]) => `exports.${part} = () => require("./${inNode}");`)
  .join("\n");
const { outputFiles } = await build({
  ...FOR_NODE,
  stdin: { contents, resolveDir: ROOT },
  plugins: [quickStart],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  write: false,
});
// V8 reads and holds a source twice as fast when it is all ASCII, and esbuild leaves regexes as they are.
const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
mkdirSync(dirname(BUNDLE), { recursive: true });
writeFileSync(BUNDLE, outputFiles[0].text.replace(/[\x80-\uffff]/g, escapeUnit));
execFileSync(process.execPath, [join(ROOT, "scripts/write-code-cache.cjs")], {
  stdio: ["ignore", "ignore", "inherit"],
});

// `import` and `require` lead to the same objects, so that `instanceof WeftError` holds across both.
const parts = createRequire(import.meta.url)(BUNDLE);
for (const [part, { source }] of Object.entries(ENTRY_POINTS)) {
  const names = Object.keys(parts[part]()).join(", ");
  const types = `export * from "./types/${source}.js";\n`;
  const files = {
    js: `module.exports = require("./weft.js").${part}();\n`,
    mjs: `import part from "./${part}.js";\nexport const { ${names} } = part;\n`,
    "d.ts": types,
    "d.mts": types,
  };
  for (const [extension, text] of Object.entries(files)) writeFileSync(join(ROOT, `dist/${part}.${extension}`), text);
}
