import { EmbeddedActionsParser, type ParserMethod, type TokenType } from "chevrotain";
import { tokenize, VOCABULARY } from "../lexer/lexer";
import { endOf, isWord, Name, type Token } from "../lexer/tokens";
import { type Source, type Span, SyntaxFault } from "../source";
import { EXPECTATIONS, spanOf, unexpected } from "./faults";
import { FirstTokenStrategy } from "./first-token";

/** How deep expressions and types may nest. */
const MAX_NESTING = 512;

/**
 * A rule of the grammar. Chevrotain runs each once without arguments to record its shape. During that run `take` and
 * `call` give placeholders, so whatever depends on their real values goes inside `ACTION`.
 */
export type Rule<Result = unknown, Arguments extends unknown[] = never[]> = ($: Parser, ...args: Arguments) => Result;

const NO_SOURCE: Source = { name: "", text: "" };

/**
 * Chevrotain's parser, opened up so that rules can be plain functions in files of their own.
 * The first argument of `or`, `option` and `many` tells apart the uses of that method within one rule.
 */
export class Parser extends EmbeddedActionsParser {
  declare public or: EmbeddedActionsParser["or"];
  declare public option: EmbeddedActionsParser["option"];
  declare public many: EmbeddedActionsParser["many"];
  declare public ACTION: EmbeddedActionsParser["ACTION"];

  /** From `%dw 2.5` on, `f<T>(x)` is a call; before, it is two comparisons. */
  allowsTypeArguments = false;
  private source = NO_SOURCE;
  private depth = 0;
  private readonly methods = new Map<unknown, ParserMethod<unknown[], unknown>>();

  constructor(rules: Record<string, Rule>) {
    super(VOCABULARY, {
      skipValidations: true,
      lookaheadStrategy: new FirstTokenStrategy(),
      errorMessageProvider: EXPECTATIONS,
    });
    for (const [name, rule] of Object.entries(rules)) {
      this.methods.set(rule, this.RULE(name, (rule as Rule<unknown, unknown[]>).bind(undefined, this)));
    }
    this.performSelfAnalysis();
  }

  /** Parses the whole of a source by one rule, or throws a `SyntaxFault`. */
  run<Result>(rule: Rule<Result, []>, source: Source): Result {
    const { tokens } = tokenize(source.text);
    this.input = tokens;
    this.source = source;
    this.depth = 0;
    this.allowsTypeArguments = false;
    try {
      const result = this.methods.get(rule)!.call(this) as Result;
      const [error] = this.errors;
      if (error) throw unexpected(source, tokens, error.token as Token, error.message);
      return result;
    } catch (error) {
      // The caller may have used up so much of the stack that it ends before the limit on nesting does.
      if (error instanceof RangeError) this.fail("This is nested too deeply");
      throw error;
    } finally {
      this.input = [];
      this.source = NO_SOURCE;
    }
  }

  call<Result, Arguments extends unknown[]>(rule: Rule<Result, Arguments>, ...args: Arguments): Result {
    return this.subrule(0, this.methods.get(rule)!, { ARGS: args }) as Result;
  }

  /** Consumes a token. `expected` stands for it in the error, should it be missing. */
  take(type: TokenType, expected?: string): Token {
    return this.consume(0, type, { ERR_MSG: expected }) as Token;
  }

  /** Consumes a token of any of the types. Shares its indexes with `or`. */
  takeOneOf(index: number, types: readonly TokenType[]): Token {
    const alternatives = types.map((type) => ({ ALT: () => this.take(type) }));
    return this.or(index, alternatives);
  }

  /** Consumes a word that is a keyword only in its own place. */
  word(word: string): Token {
    this.ACTION(() => {
      if (!isWord(this.next, word)) this.expected(`\`${word}\``);
    });
    return this.take(Name);
  }

  /** Consumes a token if it is next. Shares its indexes with `option`. */
  skip(index: number, type: TokenType): boolean {
    return this.option(index, () => this.take(type)) !== undefined;
  }

  /** The token about to be consumed. */
  get next(): Token {
    return this.LA(1) as Token;
  }

  /** The token consumed last. */
  get last(): Token {
    return this.LA(0) as Token;
  }

  /** From the start of a token to the end of what has been consumed. */
  from(first: Token): Span {
    const start = this.RECORDING_PHASE ? 0 : first.startOffset;
    return { source: this.source, start, end: Math.max(start, endOf(this.last)) };
  }

  /** Call only inside `ACTION`. */
  fail(message: string, token: Token = this.next): never {
    throw new SyntaxFault(message, spanOf(this.source, token));
  }

  /** Fails at the next token, which is not what the rule needs. Call only inside `ACTION`. */
  expected(what: string): never {
    throw unexpected(this.source, this.input as Token[], this.next, what);
  }

  descend(): void {
    if (++this.depth > MAX_NESTING) this.fail(`This is nested more than ${MAX_NESTING} levels deep`);
  }

  ascend(): void {
    this.depth--;
  }
}
