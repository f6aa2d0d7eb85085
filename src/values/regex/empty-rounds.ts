import { childrenOf, type Node } from "./tree";

const NOTHING: Node = { is: "sequence", parts: [] };

/**
 * Java leaves a loop at a round that matches nothing, where JavaScript tries that round another way. So in Java a
 * greedy loop over a body that prefers nothing, such as `(.*?)+`, is lazy, and its last round empties its groups.
 */
export function spellOutEmptyRounds(node: Node): Node {
  const inner = mapChildren(node, spellOutEmptyRounds);
  if (inner.is !== "repeat" || inner.lazy || inner.max !== Infinity || holds(inner, "reference")) return inner;
  const lastRound = preferredEmptyMatch(inner.body);
  if (!lastRound) return inner;
  return { is: "sequence", parts: [{ ...inner, min: 0, lazy: true, body: withoutGroups(inner.body) }, lastRound] };
}

/** The node's groups around nothing, if its first try is always to match nothing and sets all of them. */
function preferredEmptyMatch(node: Node): Node | undefined {
  if (node.is === "repeat") return node.lazy && node.min === 0 && !holds(node, "group") ? NOTHING : undefined;
  if (node.is !== "group" && node.is !== "sequence") return undefined;
  const parts = childrenOf(node).map(preferredEmptyMatch);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return node.is === "group" ? { ...node, body: parts[0] } : { ...node, parts };
}

function withoutGroups(node: Node): Node {
  return node.is === "group" ? withoutGroups(node.body) : mapChildren(node, withoutGroups);
}

function holds(node: Node, kind: Node["is"]): boolean {
  return node.is === kind || childrenOf(node).some((child) => holds(child, kind));
}

function mapChildren(node: Node, transform: (child: Node) => Node): Node {
  if ("parts" in node) return { ...node, parts: node.parts.map(transform) };
  return "body" in node ? { ...node, body: transform(node.body) } : node;
}
