import type { Located } from "../source";
import type { Expression, Lambda, Reference } from "./expressions";
import type { TypeNode, TypeParameter } from "./types";

/** A script, a mapping file or, when it has no body, a module. */
export interface Document extends Located {
  readonly directives: readonly Directive[];
  readonly body: Expression | undefined;
}

export type Directive = VersionDirective | InputDirective | OutputDirective | Declaration;

/** What may stand in the header of a `do` block as well as in that of a document. */
export type Declaration =
  | ImportDeclaration
  | VariableDeclaration
  | FunctionDeclaration
  | TypeDeclaration
  | NamespaceDeclaration
  | AnnotationDeclaration;

/** `name = value`, in an annotation or among a format's properties. */
export interface NamedValue extends Located {
  readonly name: string;
  readonly value: Expression;
}

/** `@Name(argument = value)` */
export interface Annotation extends Located {
  readonly name: Reference;
  readonly arguments: readonly NamedValue[];
}

interface Annotated extends Located {
  readonly annotations: readonly Annotation[];
}

export interface VersionDirective extends Annotated {
  readonly kind: "version";
  readonly version: string;
}

export interface InputDirective extends Annotated {
  readonly kind: "input";
  readonly name: string;
  readonly type: TypeNode | undefined;
  /** A MIME type or a format's id. */
  readonly format: string | undefined;
  readonly properties: readonly NamedValue[];
}

export interface OutputDirective extends Annotated {
  readonly kind: "output";
  readonly type: TypeNode | undefined;
  /** A MIME type or a format's id. */
  readonly format: string;
  /** The id after `with`: the format that writes, while `format` only labels the result. */
  readonly writer: string | undefined;
  readonly properties: readonly NamedValue[];
}

export interface ImportedName extends Located {
  readonly name: string;
  readonly alias: string | undefined;
}

export interface ImportDeclaration extends Annotated {
  readonly kind: "import";
  /** The whole path, with any loader: `dw::core::Strings`, `java!java::lang::Math`. */
  readonly module: string;
  /** Absent when the module itself is imported, under `alias` or the last part of its path. */
  readonly names: "*" | readonly ImportedName[] | undefined;
  readonly alias: string | undefined;
}

export interface VariableDeclaration extends Annotated {
  readonly kind: "var";
  readonly name: string;
  readonly type: TypeNode | undefined;
  readonly value: Expression;
}

export interface FunctionDeclaration extends Annotated {
  readonly kind: "fun";
  readonly name: string;
  readonly definition: Lambda;
}

export interface TypeDeclaration extends Annotated {
  readonly kind: "type";
  readonly name: string;
  readonly typeParameters: readonly TypeParameter[];
  readonly type: TypeNode;
}

export interface NamespaceDeclaration extends Annotated {
  readonly kind: "ns";
  readonly name: string;
  readonly uri: string;
}

export interface AnnotationDeclaration extends Annotated {
  readonly kind: "annotation";
  readonly name: string;
}
