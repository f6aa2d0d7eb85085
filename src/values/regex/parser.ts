import { anyCharacter, readAnchor } from "./anchors";
import { sourceOf } from "./character-set";
import { readCharacterSet } from "./characters";
import { Scanner } from "./scanner";
import { type Node, type Pattern, untranslatable } from "./tree";

const NOTHING: Node = { is: "sequence", parts: [] };
const character = (source: string): Node => ({ is: "character", source });
const LINE_BREAK: Node = {
  is: "choice",
  parts: [{ is: "sequence", parts: [character("\\r"), character("\\n")] }, character("[\\n-\\r\\x85\\u2028\\u2029]")],
};

const UNTRANSLATABLE = {
  "\\G": "`\\G` other than at its start",
  "\\X": "the grapheme cluster `\\X`",
  "\\b{g}": "the grapheme boundary `\\b{g}`",
};

/** `(?<=\G.{4})` and its like, which cut a text into pieces of one length. */
const EVERY_SO_MANY = /^\(\?<=\\G(?:(?:\.|\\[dsSwW])(?:\{[1-9]\d*\})?)+\)$/;

/** Reads a pattern in the syntax of `java.util.regex`. */
export function parse(source: string): Pattern {
  return new Parser(new Scanner(source)).pattern();
}

class Parser {
  private groupCount = 0;
  private mindsCase = false;
  private readonly groupsByName = new Map<string, number>();

  constructor(private readonly scanner: Scanner) {}

  pattern(): Pattern {
    const { scanner } = this;
    const marksEnds = EVERY_SO_MANY.test(scanner.source) && scanner.take("(?<=");
    const contiguous = scanner.take("\\G");
    const root = this.choice();
    if (marksEnds) scanner.take(")");
    if (!scanner.sees("")) throw scanner.invalid("a `)` closes no group");
    if (contiguous && root.is === "choice") throw untranslatable(scanner.source, "`\\G` in one of several choices");
    return {
      source: scanner.source,
      root,
      contiguous,
      marksEnds,
      groupCount: this.groupCount,
      mindsCase: this.mindsCase,
    };
  }

  private choice(): Node {
    const parts = [this.sequence()];
    while (this.scanner.take("|")) parts.push(this.sequence());
    return parts.length === 1 ? parts[0] : { is: "choice", parts };
  }

  private sequence(): Node {
    const { scanner } = this;
    const parts: Node[] = [];
    while (!scanner.sees("") && !scanner.sees("|") && !scanner.sees(")")) {
      const flags = scanner.match(/^\(\?([a-zA-Z]*)-?([a-zA-Z]*)\)/);
      if (flags) this.setFlags(flags[1], flags[2]);
      else parts.push(this.repeated(this.atom()));
    }
    return { is: "sequence", parts };
  }

  private repeated(body: Node): Node {
    const bounds = this.bounds();
    if (!bounds) return body;
    const [min, max] = bounds;
    if (max < min) throw this.scanner.invalid(`\`{${min},${max}}\` runs backwards`);
    const lazy = this.scanner.take("?");
    const repeat: Node = { is: "repeat", min, max, lazy, body };
    return !lazy && this.scanner.take("+") ? { is: "atomic", body: repeat } : repeat;
  }

  private bounds(): [min: number, max: number] | undefined {
    const { scanner } = this;
    if (scanner.take("?")) return [0, 1];
    if (scanner.take("*")) return [0, Infinity];
    if (scanner.take("+")) return [1, Infinity];
    if (!scanner.sees("{")) return undefined;
    const [, min, max = min] = scanner.match(/^\{(\d+)(?:,(\d*))?\}/) ?? [];
    if (min === undefined) throw scanner.invalid("a `{` starts no count; write `\\{` for the character");
    return [Number(min), max === "" ? Infinity : Number(max)];
  }

  private atom(): Node {
    const { scanner } = this;
    if (scanner.take("(")) return scanner.nested(() => this.group());
    if (scanner.take(".")) return character(anyCharacter(scanner));
    if (scanner.take("\\R")) return LINE_BREAK;
    // Java lets a count stand alone, where it repeats nothing.
    if (scanner.sees("{")) return NOTHING;
    const dangling = scanner.match(/^[*+?]/);
    if (dangling) throw scanner.invalid(`a \`${dangling[0]}\` has nothing to repeat`);
    for (const [text, construct] of Object.entries(UNTRANSLATABLE)) {
      if (scanner.sees(text)) throw untranslatable(scanner.source, construct);
    }
    const anchor = readAnchor(scanner);
    if (anchor) return { is: "anchor", source: anchor };
    const number = this.referredGroup();
    if (number) return { is: "reference", number, ignoreCase: scanner.has("i") };
    const source = sourceOf(readCharacterSet(scanner));
    this.mindsCase ||= !scanner.has("i") && hasCase(source);
    return character(source);
  }

  private referredGroup(): number | undefined {
    const { scanner } = this;
    const name = scanner.match(/^\\k<(\w+)>/)?.[1];
    if (name !== undefined) {
      if (!this.groupsByName.has(name)) throw scanner.invalid(`no group before \`\\k<${name}>\` has that name`);
      return this.groupsByName.get(name);
    }
    // A further digit belongs to the number only if such a group exists.
    for (let number = this.groupCount; number > 9; number--) if (scanner.take(`\\${number}`)) return number;
    const digit = scanner.match(/^\\([1-9])/)?.[1];
    return digit === undefined ? undefined : Number(digit);
  }

  private group(): Node {
    const { scanner } = this;
    if (scanner.take("?>")) return { is: "atomic", body: this.groupBody() };
    const look = scanner.match(/^\?(<?)([=!])/);
    if (look) return { is: "look", behind: look[1] === "<", negated: look[2] === "!", body: this.groupBody() };
    const flags = scanner.match(/^\?([a-zA-Z]*)-?([a-zA-Z]*):/);
    if (flags) return this.groupBody(flags[1], flags[2]);
    const number = ++this.groupCount;
    if (scanner.take("?")) {
      const name = scanner.match(/^<([a-zA-Z][a-zA-Z\d]*)>/)?.[1];
      if (name === undefined) {
        throw scanner.invalid("`(?` is followed by neither flags nor a name of letters and digits");
      }
      if (this.groupsByName.has(name)) throw scanner.invalid(`two groups are named \`${name}\``);
      this.groupsByName.set(name, number);
    }
    return { is: "group", number, body: this.groupBody() };
  }

  /** Flags that are set within a group end with it. */
  private groupBody(flagsOn = "", flagsOff = ""): Node {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    this.setFlags(flagsOn, flagsOff);
    const body = this.choice();
    if (!scanner.take(")")) throw scanner.invalid("a `(` is not closed");
    scanner.flags = outerFlags;
    return body;
  }

  private setFlags(on: string, off: string): void {
    const { scanner } = this;
    if (on.includes("c")) throw untranslatable(scanner.source, "canonical equivalence, `(?c)`");
    const unknown = /[^idmsuxUc]/.exec(on + off);
    if (unknown) throw scanner.invalid(`\`${unknown[0]}\` is not a flag`);
    scanner.flags = [...scanner.flags, ...on].filter((flag) => !off.includes(flag)).join("");
  }
}

/** Errs towards yes: only digits, ASCII punctuation and `\w` are known to have no case. */
function hasCase(source: string): boolean {
  return !/^(?:[\d_]|\\u\{[23]?[\da-f]\}|\[(?:\\w|0-9| \\t-\\r)\])$/.test(source);
}
