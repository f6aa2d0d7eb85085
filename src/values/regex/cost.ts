import { childrenOf, type Node } from "./tree";

/** An upper bound of `factor × (length + 1) ^ degree` on the steps of a search through a text of some length. */
export interface Cost {
  readonly factor: number;
  readonly degree: number;
}

const ONE_WAY: Cost = { factor: 1, degree: 0 };

export function searchCost(root: Node): Cost {
  const { factor, degree } = waysThrough(root);
  // Each way is tried from each start.
  return { factor: factor * fixedSteps(root), degree: degree + 1 };
}

export function stepsAtMost({ factor, degree }: Cost, length: number): number {
  return factor * (length + 1) ** degree;
}

/** About how long V8 takes, at worst, to compile a pattern. Not even a guard can interrupt that. */
export function compileMs(node: Node): number {
  if ("source" in node) return 0.02 + 3 * (node.source.split("\\p{").length - 1);
  return childrenOf(node).reduce((total, child) => total + compileMs(child), node.is === "sequence" ? 0 : 0.3);
}

/** The steps along one way, apart from the optional rounds of repeats, each of which counts as a way of its own. */
function fixedSteps(node: Node): number {
  const inner = childrenOf(node).reduce((steps, child) => steps + fixedSteps(child), 1);
  return node.is === "repeat" ? inner * (node.min + 1) : inner;
}

/** In how many ways backtracking can match a node from one start. */
function waysThrough(node: Node): Cost {
  if (node.is === "reference") return { factor: 1, degree: 2 };
  const parts = childrenOf(node).map(waysThrough);
  if (node.is === "choice") {
    return parts.reduce((a, b) => ({ factor: a.factor + b.factor, degree: Math.max(a.degree, b.degree) }));
  }
  const inner = parts.reduce((a, b) => ({ factor: a.factor * b.factor, degree: a.degree + b.degree }), ONE_WAY);
  if (node.is !== "repeat") return inner;
  const { min, max } = node;
  if (max !== Infinity) return { factor: (max - min + 1) * inner.factor ** max, degree: inner.degree * max };
  return inner.factor === 1 && inner.degree === 0 ? { factor: 1, degree: 1 } : { factor: Infinity, degree: 0 };
}
