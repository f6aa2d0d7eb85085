import { spellOutEmptyRounds } from "./empty-rounds";
import { canBeEmpty, childrenOf, type Node, type Pattern, type Repeat, untranslatable } from "./tree";

export interface Translation {
  readonly source: string;
  readonly flags: string;
  /** JavaScript's number for the match and for each of Java's groups. Atomic groups take up the numbers between. */
  readonly groupNumbers: readonly number[];
}

export function emit(pattern: Pattern): Translation {
  return new Emitter({ ...pattern, root: spellOutEmptyRounds(pattern.root) }).translation();
}

class Emitter {
  /** The nodes that open a JavaScript group, in order. */
  private readonly captures: Node[] = [];
  private readonly groupNumbers = [0];
  /** Groups that a match may pass by, and that hold something when it does not. */
  private readonly skippable = new Set<number>();
  private readonly closed = new Set<number>();
  private ignoreCase = false;

  constructor(private readonly pattern: Pattern) {
    this.numberGroups(pattern.root, false);
  }

  translation(): Translation {
    const source = this.emit(this.pattern.root, false);
    return { source, flags: this.ignoreCase ? "iu" : "u", groupNumbers: this.groupNumbers };
  }

  private numberGroups(node: Node, optional: boolean): void {
    if (node.is === "group" || node.is === "atomic") this.captures.push(node);
    if (node.is === "group") {
      this.groupNumbers[node.number] = this.captures.length;
      if (optional && !canBeEmpty(node)) this.skippable.add(node.number);
    }
    const skips = node.is === "choice" || (node.is === "repeat" && node.min === 0);
    for (const child of childrenOf(node)) this.numberGroups(child, optional || skips);
    if (node.is === "sequence") this.settleGroups(node.parts);
  }

  /** A group is sure to be set where every reference to it follows it within the same sequence. */
  private settleGroups(parts: readonly Node[]): void {
    parts.forEach((part, index) => {
      if (part.is !== "group" || !this.skippable.has(part.number)) return;
      const following = countReferences({ is: "sequence", parts: parts.slice(index + 1) }, part.number);
      if (following === countReferences(this.pattern.root, part.number)) this.skippable.delete(part.number);
    });
  }

  private emit(node: Node, backwards: boolean): string {
    switch (node.is) {
      case "character":
      case "anchor":
        return node.source;
      case "sequence":
        return node.parts.map((part) => this.emit(part, backwards)).join("");
      case "choice":
        return `(?:${node.parts.map((part) => this.emit(part, backwards)).join("|")})`;
      case "group": {
        const body = this.emit(node.body, backwards);
        this.closed.add(node.number);
        return `(${body})`;
      }
      case "atomic":
        if (backwards) throw untranslatable(this.pattern.source, "an atomic or possessive part in a lookbehind");
        // A lookahead is never re-entered, and the reference then takes what it saw.
        return `(?=(${this.emit(node.body, false)}))(?:\\${this.captures.indexOf(node) + 1})`;
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${this.emit(node.body, node.behind)})`;
      case "repeat":
        return this.repeat(node, backwards);
      case "reference":
        return this.reference(node.number, node.ignoreCase);
    }
  }

  private repeat({ min, max, lazy, body }: Repeat, backwards: boolean): string {
    const source = this.emit(body, backwards);
    // JavaScript's `?` refuses an empty match, and so would leave the groups within it unset.
    if (min === 0 && max === 1 && canBeEmpty(body)) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    const operand = body.is === "character" ? source : `(?:${source})`;
    return `${operand}{${min},${max === Infinity ? "" : max}}${lazy ? "?" : ""}`;
  }

  private reference(number: number, ignoreCase: boolean): string {
    const { source, groupCount, mindsCase } = this.pattern;
    if (number > groupCount) return "(?!)";
    if (!this.closed.has(number)) throw untranslatable(source, "a back-reference before the end of its group");
    if (ignoreCase && mindsCase) {
      throw untranslatable(source, "a back-reference that ignores case beside a part that does not");
    }
    this.ignoreCase ||= ignoreCase;
    const reference = `(?:\\${this.groupNumbers[number]})`;
    // An unset group fails in Java and is empty in JavaScript. Only an empty one can match at the end of the text.
    return this.skippable.has(number) ? `${reference}(?![^]*$${reference})` : reference;
  }
}

function countReferences(node: Node, number: number): number {
  if (node.is === "reference") return Number(node.number === number);
  return childrenOf(node).reduce((count, child) => count + countReferences(child, number), 0);
}
