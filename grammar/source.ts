/** A script's text, under the name that errors show for it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** The UTF-16 units of a source from `start` up to, but not including, `end`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export interface Located {
  readonly span: Span;
}

/** Text that is not DataWeave. The message says what was found and what was expected. */
export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly span: Span,
    /** The text merely ended too early: more of it could make it right. */
    readonly incomplete: boolean = false,
  ) {
    super(message);
  }
}
