import type { Located } from "../source";
import type { Annotation, Declaration } from "./declarations";
import type { Selection } from "./selectors";
import type { TypeNode, TypeParameter } from "./types";

export type Expression =
  | Literal
  | Template
  | Reference
  | ArrayLiteral
  | ArrayCons
  | ObjectLiteral
  | ObjectCons
  | Lambda
  | Call
  | Unary
  | Binary
  | Coercion
  | TypeTest
  | Conditional
  | Block
  | Match
  | Update
  | Selection
  | Unimplemented;

export type Literal = Constant | NumberLiteral | RegexLiteral | TemporalLiteral;

/** `null`, a boolean, or a string with its escapes resolved. */
export interface Constant extends Located {
  readonly kind: "constant";
  readonly value: null | boolean | string;
}

export interface NumberLiteral extends Located {
  readonly kind: "number";
  readonly text: string;
}

export interface RegexLiteral extends Located {
  readonly kind: "regex";
  /** In Java's syntax, without the slashes. */
  readonly pattern: string;
}

export interface TemporalLiteral extends Located {
  readonly kind: "temporal";
  /** What stands between the bars. */
  readonly text: string;
}

/** A string with `$(…)` or `$name` in it; the plain stretches are constants. */
export interface Template extends Located {
  readonly kind: "template";
  readonly parts: readonly Expression[];
}

/** A name in scope: `$`, `$$` and `$$$` are names too, and so are `++` and `--`. */
export interface Reference extends Located {
  readonly kind: "reference";
  readonly name: string;
  /** What stands before the last `::`. */
  readonly module: string | undefined;
}

export interface ArrayItem {
  readonly value: Expression;
  readonly condition: Expression | undefined;
}

export interface ArrayLiteral extends Located {
  readonly kind: "array";
  readonly items: readonly ArrayItem[];
}

/** `[head ~ tail]` */
export interface ArrayCons extends Located {
  readonly kind: "arrayCons";
  readonly head: Expression;
  readonly tail: Expression;
}

export interface KeyNode extends Located {
  /** A string constant for a plain or quoted name. */
  readonly name: Expression;
  /** Written in parentheses, so that a key value brings its namespace and attributes along. */
  readonly dynamic: boolean;
  readonly namespace: Reference | undefined;
  readonly attributes: readonly Member[] | undefined;
}

export interface Pair extends Located {
  readonly kind: "pair";
  readonly key: KeyNode;
  readonly value: Expression;
  readonly condition: Expression | undefined;
}

/** `(value)` among an object's members or attributes. */
export interface Spread extends Located {
  readonly kind: "spread";
  readonly value: Expression;
  readonly condition: Expression | undefined;
}

export type Member = Pair | Spread;

export interface ObjectLiteral extends Located {
  readonly kind: "object";
  readonly members: readonly Member[];
}

/** `{key: value ~ tail}` */
export interface ObjectCons extends Located {
  readonly kind: "objectCons";
  readonly head: Pair;
  readonly tail: Expression;
}

export interface Parameter extends Located {
  readonly name: string;
  readonly type: TypeNode | undefined;
  readonly defaultValue: Expression | undefined;
  readonly annotations: readonly Annotation[];
}

export interface Lambda extends Located {
  readonly kind: "lambda";
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeNode | undefined;
  readonly body: Expression;
}

/** `f(a, b)`, `a f b`, and f`text $(a)`, whose arguments are the array of texts and the array of values. */
export interface Call extends Located {
  readonly kind: "call";
  readonly callee: Expression;
  readonly typeArguments: readonly TypeNode[];
  readonly arguments: readonly Expression[];
  readonly infix: boolean;
}

/** `!` and `not` differ only in precedence, so both are `not` here. */
export interface Unary extends Located {
  readonly kind: "unary";
  readonly operator: "-" | "not";
  readonly operand: Expression;
}

export type BinaryOperator =
  "+" | "-" | "*" | "/" | ">>" | "<<" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "~=" | "and" | "or" | "default" | "<~";

export interface Binary extends Located {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Coercion extends Located {
  readonly kind: "as";
  readonly value: Expression;
  readonly type: TypeNode;
}

export interface TypeTest extends Located {
  readonly kind: "is";
  readonly value: Expression;
  readonly type: TypeNode;
}

/** `if`, and `unless` with its branches swapped. */
export interface Conditional extends Located {
  readonly kind: "if";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `do`, and `using` with each assignment as a `var`. */
export interface Block extends Located {
  readonly kind: "block";
  readonly declarations: readonly Declaration[];
  readonly body: Expression;
}

export type Pattern =
  | { readonly kind: "else" }
  | { readonly kind: "equal"; readonly value: Expression }
  | { readonly kind: "type"; readonly type: TypeNode }
  | { readonly kind: "regex"; readonly regex: Expression }
  | { readonly kind: "guard"; readonly condition: Expression }
  | { readonly kind: "emptyArray" }
  | { readonly kind: "emptyObject" }
  | { readonly kind: "arrayCons"; readonly head: string; readonly tail: string }
  | { readonly kind: "objectCons"; readonly key: string; readonly value: string; readonly tail: string };

export interface MatchCase extends Located {
  /** The name that the case gives to what it matched. */
  readonly name: string | undefined;
  readonly pattern: Pattern;
  readonly body: Expression;
}

export interface Match extends Located {
  readonly kind: "match";
  readonly subject: Expression;
  readonly cases: readonly MatchCase[];
}

export interface UpdateStep extends Located {
  /** `.name`, `.*name`, `.@name` or `[index]`. */
  readonly kind: "field" | "fields" | "attribute" | "index";
  readonly selector: Expression;
  readonly namespace: Reference | undefined;
}

export interface UpdateCase extends Located {
  /** From `case name at …` or `case (name, indexName) at …`. */
  readonly name: string | undefined;
  readonly indexName: string | undefined;
  readonly path: readonly UpdateStep[];
  /** Marked `!`: what is missing along the path is created. */
  readonly upsert: boolean;
  readonly condition: Expression | undefined;
  readonly body: Expression;
}

export interface Update extends Located {
  readonly kind: "update";
  readonly subject: Expression;
  readonly cases: readonly UpdateCase[];
}

/** `???` */
export interface Unimplemented extends Located {
  readonly kind: "unimplemented";
}
