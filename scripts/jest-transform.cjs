// Strips types for Jest. Type errors are left to `tsc`.
const { transformSync } = require("esbuild");

const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };

module.exports = {
  process(source, sourcefile) {
    const options = { loader: "ts", format: "cjs", target: "node20", sourcemap: "inline", sourcefile, tsconfigRaw };
    return { code: transformSync(source, options).code };
  },
};
