// Which keys may follow a dot. This guesses from tokens, since the script does not parse while a selector is typed.
import type { Outline } from "../engine/protocol";
import { codeTokensOf, type Token } from "./tokens";

/** A name and the keys selected from it, such as `order.lines[0].sku`. `end` is the index after its last token. */
interface Chain {
  readonly end: number;
  readonly keys: readonly string[];
}

const OPENERS = /^(\$?\(|\[|\{\|?)$/;
const CLOSERS = /^(\)|\]|\|?\})$/;
const SELECTOR = /^\.\*?$/;

/** The outline of the expression that `script` ends with, if it leads back to an input. */
export function outlineAtEnd(script: string, inputs: Outline): Outline | undefined {
  const resolver = new Resolver(codeTokensOf(script), inputs);
  return resolver.outlineBefore(resolver.tokens.length);
}

/** Every key at any depth. */
export function descendantsOf({ keys }: Outline, found = new Map<string, Outline>()): Map<string, Outline> {
  for (const [name, outline] of keys) if (!found.has(name)) found.set(name, outline);
  for (const outline of keys.values()) descendantsOf(outline, found);
  return found;
}

class Resolver {
  /** Variables and lambdas can be reached by many ways, and a broken script can define one by itself. */
  private readonly known = new Map<number, Outline | undefined>();

  constructor(
    readonly tokens: readonly Token[],
    private readonly inputs: Outline,
  ) {}

  outlineBefore(end: number): Outline | undefined {
    if (this.known.has(end)) return this.known.get(end);
    this.known.set(end, undefined);
    let start = this.before(end);
    while (start >= 0 && !this.isRoot(start)) start = this.before(start);
    const chain = this.chainFrom(start);
    const root = start >= 0 && chain.end === end ? this.rootOf(start) : undefined;
    const outline = chain.keys.reduce((from, key) => from?.keys.get(key), root);
    this.known.set(end, outline);
    return outline;
  }

  private isRoot(index: number): boolean {
    return this.tokens[index].kind === "name" && !/(\.\*?|#)$/.test(this.textAt(index - 2) + this.textAt(index - 1));
  }

  private rootOf(index: number): Outline | undefined {
    const name = this.textAt(index);
    if (name === "$") return this.subjectBefore(index);
    for (let at = index - 1; at >= 0; at--) {
      if (this.textAt(at) !== name) continue;
      if (this.textAt(at - 1) === "var") return this.outlineBefore(this.chainFrom(at + 2).end);
      if (this.isFirstParameter(at)) return this.subjectBefore(at);
    }
    return this.inputs.keys.get(name);
  }

  private isFirstParameter(index: number): boolean {
    return this.textAt(index - 1) === "(" && this.textAt(this.after(index - 1)) === "->";
  }

  /** What the nearest enclosing infix call, such as `orders filter … map …`, passes through. */
  private subjectBefore(index: number): Outline | undefined {
    for (let at = this.before(index); at > 0; at = this.before(at)) {
      const outline = this.tokens[at].kind === "name" ? this.outlineBefore(at) : undefined;
      if (outline?.keys.size) return outline;
    }
    return undefined;
  }

  private chainFrom(start: number): Chain {
    const keys: string[] = [];
    let end = start + 1;
    for (;;) {
      if (this.textAt(end) === "[") end = this.after(end);
      else if (SELECTOR.test(this.textAt(end))) {
        end += this.textAt(end + 1) === "*" ? 2 : 1;
        if (this.textAt(end + 1) === "#") end += 2;
        const isQuoted = this.tokens[end]?.kind === "string";
        keys.push(this.textAt(isQuoted ? end + 1 : end));
        end += isQuoted ? 3 : 1;
      } else return { end, keys };
    }
  }

  /** The index of the token before `index`, where a bracketed group counts as its opener alone. */
  private before(index: number): number {
    let depth = 0;
    do depth -= this.nestingAt(--index);
    while (depth > 0 && index > 0);
    return index;
  }

  /** The index after the group that opens at `index`. */
  private after(index: number): number {
    let depth = 0;
    do depth += this.nestingAt(index++);
    while (depth > 0 && index < this.tokens.length);
    return index;
  }

  private nestingAt(index: number): number {
    if (this.tokens[index]?.kind === "string") return 0;
    if (OPENERS.test(this.textAt(index))) return 1;
    return CLOSERS.test(this.textAt(index)) ? -1 : 0;
  }

  private textAt(index: number): string {
    return this.tokens[index]?.text ?? "";
  }
}
