import { type BaseParser, type ILookaheadStrategy, LLkLookaheadStrategy } from "chevrotain";

const eager = new LLkLookaheadStrategy({ maxLookahead: 1 });

/** One token of lookahead, worked out for each decision when a script first reaches it rather than at start-up. */
export const LAZY_LOOKAHEAD: ILookaheadStrategy = {
  validate: () => [],
  buildLookaheadForAlternation: (options) => deferred(() => eager.buildLookaheadForAlternation(options)),
  buildLookaheadForOptional: (options) => deferred(() => eager.buildLookaheadForOptional(options)),
};

type Decision<Argument, Result> = (this: BaseParser, argument?: Argument) => Result;

function deferred<Argument, Result>(build: () => Decision<Argument, Result>): Decision<Argument, Result> {
  let decide: Decision<Argument, Result> | undefined;
  return function (argument) {
    return (decide ??= build()).call(this, argument);
  };
}
