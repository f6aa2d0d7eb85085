export type PrimitiveKind = "null" | "boolean" | "int" | "long" | "float" | "double" | "bytes" | "string";

/** What a schema says of how to understand a primitive or a fixed. */
export interface Annotation {
  readonly logicalType?: string;
  readonly precision?: number;
  readonly scale?: number;
}

export interface Named {
  /** Without its namespace, as are the aliases. */
  readonly name: string;
  readonly aliases: readonly string[];
}

export interface Field extends Named {
  readonly type: AvroType;
  /** As the schema's JSON has it; `undefined` for none. */
  readonly default: unknown;
}

export interface RecordType extends Named {
  readonly kind: "record";
  readonly fields: Field[];
}

export interface EnumType extends Named {
  readonly kind: "enum";
  readonly symbols: readonly string[];
  readonly default: string | undefined;
}

export interface FixedType extends Named, Annotation {
  readonly kind: "fixed";
  readonly size: number;
}

export interface UnionType {
  readonly kind: "union";
  readonly branches: readonly AvroType[];
}

export type ScalarType = (Annotation & { readonly kind: PrimitiveKind }) | FixedType;

/** A record may contain itself. */
export type AvroType =
  | ScalarType
  | RecordType
  | EnumType
  | UnionType
  | { readonly kind: "array"; readonly items: AvroType }
  | { readonly kind: "map"; readonly values: AvroType };

export function describeType(type: AvroType): string {
  if (type.kind === "union") return `union of ${type.branches.map(describeType).join(", ") || "nothing"}`;
  if ("logicalType" in type && type.logicalType) return type.logicalType;
  return "name" in type ? `${type.kind} ${type.name}` : type.kind;
}
