/** commander needs this slow module only to start other programs, which `weft` never has it do. */
const LAZY_CHILD_PROCESS = 'exports.spawn = (...args) => require("node:child_process").spawn(...args);';

/** Chevrotain calls these thousands of times as it builds the parser, only ever on plain keys of its own objects. */
const PLAIN_LODASH = {
  has: "(object, key) => object != null && Object.hasOwn(object, key)",
  assign: "Object.assign",
  pickBy: `(object, keeps) => {
    const picked = {};
    for (const key in object) if (keeps(object[key], key)) picked[key] = object[key];
    return picked;
  }`,
};

/** An esbuild plugin that spares the bundled packages work that they would do at every start. */
export const quickStart = {
  name: "quick-start",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "child-process", namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, () => ({ contents: LAZY_CHILD_PROCESS }));
    for (const [name, code] of Object.entries(PLAIN_LODASH)) {
      bundler.onLoad({ filter: new RegExp(`lodash-es.${name}\\.js$`) }, () => ({
        contents: `export default ${code};`,
      }));
    }
  },
};
