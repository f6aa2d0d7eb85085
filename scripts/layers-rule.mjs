import { dirname, relative, resolve, sep } from "node:path";
import { ROOT } from "./bundling.mjs";

const isWithin = (path, layer) => path === layer || path.startsWith(`${layer}/`);
const fromRoot = (path) => relative(ROOT, path).replaceAll(sep, "/").replace(/^src$/, "src/index");

/** An ESLint rule: a layer imports only the layers listed for it, and a portable one nothing of Node's. */
export function layersRule(layers, portable) {
  return {
    create(context) {
      const layer = Object.keys(layers).find((name) => isWithin(fromRoot(context.filename), name));
      const problemWith = (specifier) => {
        if (specifier.startsWith("node:")) return portable.includes(layer) && `${layer} must run in browsers too`;
        if (specifier === "chevrotain") return layer !== "grammar" && "Only grammar knows Chevrotain";
        if (!specifier.startsWith(".")) return false;
        const target = fromRoot(resolve(dirname(context.filename), specifier));
        return ![layer, ...layers[layer]].some((name) => isWithin(target, name)) && `${layer} may not import ${target}`;
      };
      const check = (node) => {
        const message = layer && typeof node?.value === "string" && problemWith(node.value);
        if (message) context.report({ node, message });
      };
      return {
        "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression": (node) =>
          check(node.source),
        "CallExpression[callee.name='require']": (node) => check(node.arguments[0]),
      };
    },
  };
}
