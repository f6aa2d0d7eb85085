import type { Binary, Call, Expression, VariableDeclaration } from "../../grammar";

const LONGEST_STRETCH = 100;

/** An operator or an infix call, which computes its left side first. `default` is none, as it catches failures there. */
type Link = Binary | Call;

function isLink(node: Expression): node is Link {
  return node.kind === "binary" ? node.operator !== "default" : node.kind === "call" && node.infix;
}

function leftOf(link: Link): Expression {
  return link.kind === "binary" ? link.left : link.arguments[0];
}

function withLeft(link: Link, left: Expression): Link {
  return link.kind === "binary" ? { ...link, left } : { ...link, arguments: link.arguments.with(0, left) };
}

/**
 * A very long `a ++ b ++ …` as a block in which each variable holds a stretch of the chain, so that its length takes no
 * stack to compile or run; `undefined` for a short one.
 */
export function inStretches(last: Link): Expression | undefined {
  const links: Link[] = [];
  let chain: Expression = last;
  for (; isLink(chain); chain = leftOf(chain)) links.push(chain);
  if (links.length <= LONGEST_STRETCH) return undefined;
  const declarations: VariableDeclaration[] = [];
  for (const [index, link] of links.reverse().entries()) {
    if (index > 0 && index % LONGEST_STRETCH === 0) {
      const { span }: Expression = chain;
      const name = `stretch ${declarations.length}`;
      declarations.push({ kind: "var", name, type: undefined, value: chain, annotations: [], span });
      chain = { kind: "reference", name, module: undefined, span };
    }
    chain = withLeft(link, chain);
  }
  return { kind: "block", declarations, body: chain, span: last.span };
}
