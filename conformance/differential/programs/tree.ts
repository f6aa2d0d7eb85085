import type { Dice } from "../dice";
import { CONTROL_FORMS, FORMS, STRAYS } from "./forms";

/** An expression: a form, and what fills its holes. */
export interface Tree {
  readonly sort: string;
  readonly form: string;
  readonly children: readonly Tree[];
}

/** The sort of each variable in scope. */
type Variables = Readonly<Record<string, string>>;

const HOLE = /«(.*?)»/g;

function grow(dice: Dice, sort: string, depth: number, variables: Variables = {}): Tree {
  if (dice.chance(3)) return { sort, form: dice.pick(STRAYS), children: [] };
  const { leaves, branches } = FORMS[sort];
  const names = Object.keys(variables).filter((name) => (sort === "Any" ? variables[name] : variables[name] === sort));
  const usesVariable = names.length > 0 && dice.chance(depth > 0 ? 45 : 85);
  if (usesVariable || depth <= 0) return { sort, form: dice.pick(usesVariable ? names : leaves), children: [] };
  const form = dice.chance(8) ? dice.pick(CONTROL_FORMS).replaceAll("SORT", sort) : dice.pick(branches);
  return fill(dice, sort, form, depth, variables);
}

export function fill(dice: Dice, sort: string, form: string, depth: number, variables: Variables = {}): Tree {
  const children = [...form.matchAll(HOLE)].map(([, hole]) => {
    const [wanted, ...bound] = hole.split(" ");
    // A form that binds anything may be a lambda, which gives `$` and `$$` new meanings.
    const kept = Object.entries(variables).filter(([name]) => bound.length === 0 || !name.startsWith("$"));
    const inner = Object.fromEntries([...kept, ...bound.map((binding) => binding.split(":"))]) as Variables;
    return grow(dice, wanted, depth - 1 - dice.below(2), inner);
  });
  return { sort, form, children };
}

/** The tree without some of its parentheses, which often gives it another meaning. */
export function loosen(dice: Dice, { sort, form, children }: Tree): Tree {
  const isEnclosed = /^\((?!do )[^()]*(\([^()]*\)[^()]*)*\)$/.test(form);
  const loose = isEnclosed && dice.chance(15) ? form.slice(1, -1) : form;
  return { sort, form: loose, children: children.map((child) => loosen(dice, child)) };
}

export function print({ form, children }: Tree): string {
  let index = 0;
  return form.replace(HOLE, () => print(children[index++]));
}

function descendantsOf({ children }: Tree): Tree[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The tree with one part replaced by a leaf or by something inside that part. */
export function prunings(tree: Tree): Tree[] {
  const { sort, children } = tree;
  if (children.length === 0) return [];
  const leaves = FORMS[sort].leaves.slice(0, 2).map((form) => ({ sort, form, children: [] }));
  const inner = descendantsOf(tree).filter((part) => sort === "Any" || part.sort === sort);
  const deeper = children.flatMap((child, index) =>
    prunings(child).map((pruned) => ({ ...tree, children: children.with(index, pruned) })),
  );
  return [...leaves, ...inner.map((part) => ({ ...part, sort })), ...deeper];
}
