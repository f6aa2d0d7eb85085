// Takes the place of avsc in a build for browsers, where its generated code would need `unsafe-eval`.
// It has what schema.ts uses: it resolves a schema's names, and checks what reading and writing rely on.

interface ResolvedType {
  typeName: string;
  name?: string;
  aliases?: string[];
  symbols?: string[];
  size?: number;
  itemsType?: ResolvedType;
  valuesType?: ResolvedType;
  types?: ResolvedType[];
  fields?: { name: string; aliases: string[]; type: ResolvedType }[];
}

interface Options {
  readonly typeHook?: (schema: unknown, options: Options) => ResolvedType | undefined;
  readonly registry?: Map<string, ResolvedType>;
  readonly namespace?: string;
}

type Definition = Readonly<Record<string, unknown>>;

const PRIMITIVES = ["null", "boolean", "int", "long", "float", "double", "bytes", "string"];
const NAME = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/;

function invalid(problem: string, culprit: unknown): Error {
  return new Error(`${problem}: ${JSON.stringify(culprit)}`);
}

function nameOf(name: unknown): string {
  if (typeof name !== "string" || !NAME.test(name)) throw invalid("invalid name", name);
  return name;
}

function listOf(list: unknown): unknown[] {
  if (!Array.isArray(list)) throw invalid("expected an array", list);
  return list;
}

function qualify(name: string, namespace: unknown): string {
  return name.includes(".") || !namespace ? name : `${String(namespace)}.${name}`;
}

function forSchema(schema: unknown, { registry = new Map(), ...rest }: Options = {}): ResolvedType {
  const options = { ...rest, registry };
  if (schema === null || schema === undefined) throw invalid("invalid type", schema);
  const hooked = options.typeHook?.(schema, options);
  if (hooked) return hooked;
  if (Array.isArray(schema)) return union(schema.map((branch) => forSchema(branch, options)));
  if (typeof schema !== "string") return defined(schema as Definition, options);
  const known = PRIMITIVES.includes(schema) ? { typeName: schema } : registry.get(qualify(schema, options.namespace));
  if (!known) throw invalid("undefined type name", schema);
  return known;
}

function union(types: ResolvedType[]): ResolvedType {
  const names = types.map(({ name, typeName }) => name ?? typeName);
  if (names.length === 0 || new Set(names).size < names.length || types.some((branch) => branch.types)) {
    throw invalid("invalid union", names);
  }
  return { typeName: "union:wrapped", types };
}

function defined(definition: Definition, options: Options): ResolvedType {
  const { type: typeName, items, values, size } = definition;
  if (typeName === "array") return { typeName, itemsType: forSchema(items, options) };
  if (typeName === "map") return { typeName, valuesType: forSchema(values, options) };
  if (typeof typeName === "string" && PRIMITIVES.includes(typeName)) return { typeName };
  if (typeName !== "record" && typeName !== "error" && typeName !== "enum" && typeName !== "fixed") {
    throw invalid("unknown type", typeName);
  }
  const name = nameOf(qualify(nameOf(definition.name), definition.namespace ?? options.namespace));
  if (options.registry?.has(name)) throw invalid("duplicate type name", name);
  const type: ResolvedType = { typeName, name, aliases: listOf(definition.aliases ?? []).map(nameOf) };
  options.registry?.set(name, type);
  if (typeName === "enum") return Object.assign(type, { symbols: listOf(definition.symbols).map(nameOf) });
  if (typeName === "fixed") {
    if (!Number.isSafeInteger(size) || Number(size) < 0) throw invalid("invalid size", size);
    return Object.assign(type, { size });
  }
  const inner = { ...options, namespace: name.split(".").slice(0, -1).join(".") };
  type.fields = (listOf(definition.fields) as Definition[]).map((field) => ({
    name: nameOf(field.name),
    aliases: listOf(field.aliases ?? []).map(nameOf),
    type: forSchema(field.type, inner),
  }));
  return type;
}

export const Type = { forSchema };
