import js from "@eslint/js";
import typescript from "typescript-eslint";
import { layersRule } from "./scripts/layers-rule.mjs";

/** What each layer may import, besides itself and packages. */
const LAYERS = {
  grammar: [],
  "src/values": [],
  "src/formats": ["src/values"],
  stdlib: ["src/values"],
  "src/evaluator": ["grammar", "src/values"],
  "src/engine": ["grammar", "src/values", "src/formats", "src/evaluator", "stdlib"],
  "src/node": ["src/index", "src/tooling"],
  "src/cli": ["src/index", "src/tooling", "src/node", "package.json"],
  playground: [
    "src/index",
    "src/tooling",
    "src/formats/excel",
    "src/formats/avro",
    "src/formats/protobuf",
    "src/formats/heavy-names",
  ],
  conformance: ["src/index", "src/tooling", "src/node"],
  bench: ["src/index", "src/tooling", "src/node", "conformance"],
};

/** These run in browsers too. */
const PORTABLE = ["grammar", "src/values", "src/formats", "stdlib", "src/evaluator", "src/engine"];

export default typescript.config(
  { ignores: ["dist/", ".reference/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    plugins: { weft: { rules: { layers: layersRule(LAYERS, PORTABLE) } } },
    rules: { "weft/layers": "error" },
  },
  {
    files: PORTABLE.map((layer) => `${layer}/**/*.ts`),
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-globals": ["error", "Buffer", "process"] },
  },
  {
    rules: {
      curly: ["error", "multi-line"],
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/consistent-type-imports": [
        "error",
        { disallowTypeAnnotations: false, fixStyle: "inline-type-imports" },
      ],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Heavy modules load on first use, by `require`.
      "@typescript-eslint/no-require-imports": "off",
      "no-undef": "off",
    },
  },
);
