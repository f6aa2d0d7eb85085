export type * from "./ast";
export { childrenOf } from "./ast/children";
export { type Located, type Source, type Span, SyntaxFault } from "./source";
