import type { Reference, VariableDeclaration } from "../../grammar";
import type { Callable, Num, Value } from "../values";
import { Layout } from "./frame";
import type { Definition } from "./functions/definition";
import type { DeclaredType } from "./types";

export interface SlotBinding {
  readonly kind: "slot";
  readonly layout: Layout;
  readonly slot: number;
  /** A variable may be read too early. A deferred slot holds a function that computes the value. */
  readonly holds: "parameter" | "variable" | "deferred";
  /** The variable's value, when it is a number known before the run. */
  number?: Num;
}

export interface FunctionBinding {
  readonly kind: "functions";
  readonly name: string;
  /** Where they are declared. */
  readonly layout: Layout;
  readonly overloads: Definition[];
}

export type Binding =
  | SlotBinding
  | FunctionBinding
  | { readonly kind: "builtin"; readonly builtin: Callable }
  | { readonly kind: "constant"; readonly value: Value };

/** What one block or module declares. A value, a type and a namespace may share a name. */
export class Names {
  readonly values = new Map<string, Binding>();
  readonly types = new Map<string, DeclaredType>();
  readonly namespaces = new Map<string, Binding>();

  has(name: string): boolean {
    return this.values.has(name) || this.types.has(name) || this.namespaces.has(name);
  }

  keys(): string[] {
    return [...this.values.keys(), ...this.types.keys(), ...this.namespaces.keys()];
  }
}

/** What the scopes of one document share. */
export interface Unit {
  /** Throws when there is no such module. */
  module(path: string, at: Pick<Reference, "span">): Names;
  /** The binding of a name that nothing declares: an input, where the document may have them. */
  freeName(reference: Reference, scope: Scope): Binding;
  /** What a call finds when nothing else has its name. */
  fallbackFunction(name: string): Binding | undefined;
  noteUse(reference: Reference, binding: Binding, layout: Layout): void;
  noteVariable(declaration: VariableDeclaration, binding: Binding): void;
}

export class Scope {
  /** Imported modules, by the name before `::`. */
  private modules: Map<string, Names> | undefined;
  private postponed: Names | undefined;

  constructor(
    readonly unit: Unit,
    readonly layout: Layout,
    private readonly parent?: Scope,
    readonly names = new Names(),
  ) {}

  /** A scope for a block, whose variables live in the same frame. */
  nested(names?: Names): Scope {
    return new Scope(this.unit, this.layout, this, names);
  }

  /** A scope for a function's body, which has frames of its own. */
  inner(): Scope {
    return new Scope(this.unit, new Layout(this.layout), this);
  }

  declare(name: string, holds: SlotBinding["holds"] = "parameter"): SlotBinding {
    const binding: SlotBinding = { kind: "slot", layout: this.layout, slot: this.layout.allocate(), holds };
    this.names.values.set(name, binding);
    return binding;
  }

  /** Until it is revealed, only the bodies of functions see the variable, since they may run after it has its value. */
  postpone(name: string): void {
    move(name, this.names, (this.postponed ??= new Names()));
  }

  reveal(name: string): void {
    if (this.postponed) move(name, this.postponed, this.names);
  }

  addModule(name: string, names: Names): void {
    (this.modules ??= new Map()).set(name, names);
  }

  /** The first thing that `pick` finds, looking outwards or, for a qualified name, in its module. */
  find<Found>(
    reference: Reference,
    pick: (names: Names, name: string) => Found | undefined,
    from = this.layout,
  ): Found | undefined {
    const { module, name } = reference;
    if (module !== undefined) return pick(this.moduleOf(reference, module), name);
    const postponed = from === this.layout ? undefined : this.postponed;
    return (postponed && pick(postponed, name)) ?? pick(this.names, name) ?? this.parent?.find(reference, pick, from);
  }

  /** The names that `reference` could have meant. */
  candidatesFor(reference: Reference): string[] {
    if (reference.module !== undefined) return this.moduleOf(reference, reference.module).keys();
    return [...this.names.keys(), ...(this.parent?.candidatesFor(reference) ?? [])];
  }

  private moduleOf(reference: Reference, module: string): Names {
    return this.modules?.get(module) ?? this.parent?.moduleOf(reference, module) ?? this.unit.module(module, reference);
  }
}

function move(name: string, from: Names, to: Names): void {
  const binding = from.values.get(name);
  if (binding) to.values.set(name, binding);
  from.values.delete(name);
}
