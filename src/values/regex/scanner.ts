import { WeftError } from "../error";

/** `\Q…\E` is resolved before anything else, as in Java, so that it works in a class and before a quantifier too. */
function unquote(source: string): string {
  return source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
    quoted === undefined ? escape : quoted.replace(/[\0-\x7f]/g, (ascii) => `\\x{${ascii.charCodeAt(0).toString(16)}}`),
  );
}

/** A place in a pattern, and the inline flags that hold there. */
export class Scanner {
  flags = "";
  private rest: string;

  constructor(readonly source: string) {
    this.rest = unquote(source);
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** Whether `text` comes next. The end of the pattern is "". */
  sees(text: string): boolean {
    this.skipComments();
    return text === "" ? this.rest === "" : this.rest.startsWith(text);
  }

  take(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.rest = this.rest.slice(text.length);
    return seen;
  }

  /** `pattern` starts with `^`. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    this.skipComments();
    const found = pattern.exec(this.rest) ?? undefined;
    if (found) this.rest = this.rest.slice(found[0].length);
    return found;
  }

  invalid(reason: string): WeftError {
    return new WeftError("ARGUMENT", `The regex /${this.source}/ is invalid: ${reason}`);
  }

  private skipComments(): void {
    if (this.has("x")) this.rest = this.rest.replace(/^(?:[ \t-\r]|#.*)+/, "");
  }
}
