import type { Located } from "../source";
import type { Constant, Member, NumberLiteral, Reference } from "./expressions";

export type TypeNode =
  | NamedTypeNode
  | LiteralTypeNode
  | ObjectTypeNode
  | FunctionTypeNode
  | CompositeTypeNode
  | SelectedTypeNode
  | MetadataTypeNode;

export interface TypeParameter extends Located {
  readonly name: string;
  /** After `<:`. */
  readonly bound: TypeNode | undefined;
}

/** `String`, `Array<T>`, `Module::Name`; `?` as a type argument is `Any`. */
export interface NamedTypeNode extends Located {
  readonly kind: "namedType";
  readonly name: Reference;
  readonly arguments: readonly TypeNode[];
}

export interface LiteralTypeNode extends Located {
  readonly kind: "literalType";
  readonly value: Constant | NumberLiteral;
}

export interface FieldTypeNode extends Located {
  /** Absent for `_` and for a key given by type, which stand for any key. */
  readonly name: string | undefined;
  readonly namespace: Reference | undefined;
  readonly attributes: readonly FieldTypeNode[];
  readonly optional: boolean;
  readonly repeated: boolean;
  readonly type: TypeNode;
}

export interface ObjectTypeNode extends Located {
  readonly kind: "objectType";
  readonly fields: readonly FieldTypeNode[];
  /** `{| … |}` */
  readonly closed: boolean;
  /** `{- … -}` */
  readonly ordered: boolean;
}

export interface FunctionTypeNode extends Located {
  readonly kind: "functionType";
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly {
    readonly name: string | undefined;
    readonly type: TypeNode;
    readonly optional: boolean;
  }[];
  readonly result: TypeNode;
}

export interface CompositeTypeNode extends Located {
  readonly kind: "unionType" | "intersectionType";
  readonly members: readonly TypeNode[];
}

/** `User.name` */
export interface SelectedTypeNode extends Located {
  readonly kind: "selectedType";
  readonly target: TypeNode;
  readonly name: string;
  readonly namespace: Reference | undefined;
}

/** `String {format: "0.00"}` */
export interface MetadataTypeNode extends Located {
  readonly kind: "metadataType";
  readonly base: TypeNode;
  readonly metadata: readonly Member[];
}
