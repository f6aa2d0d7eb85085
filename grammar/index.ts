export type * from "./ast";
export { childrenOf } from "./ast/children";
export { highlight } from "./lexer/highlight";
export { parse } from "./parser/parse";
export { type Located, type Source, type Span, SyntaxFault } from "./source";
