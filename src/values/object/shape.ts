import type { Namespace } from "./key";

const LONGEST_SCAN = 12;

/**
 * The ordered keys of objects. Names may repeat.
 * A shared shape never changes, so selectors and writers may cache by it. Any other only ever grows at its end.
 */
export class Shape {
  /** Some key has a namespace other than the empty one. */
  isQualified = false;
  /** Sparse, and absent when no key has a namespace. */
  namespaces: (Namespace | undefined)[] | undefined = undefined;
  readonly names: string[] = [];
  private positions: Map<string, number> | undefined;
  private indexed = 0;

  constructor(readonly shared: boolean) {}

  /** The first position of `name` in any namespace, or -1. */
  indexOf(name: string): number {
    const { names } = this;
    if (names.length <= LONGEST_SCAN) return names.indexOf(name);
    const positions = (this.positions ??= new Map());
    for (; this.indexed < names.length; this.indexed++) {
      if (!positions.has(names[this.indexed])) positions.set(names[this.indexed], this.indexed);
    }
    return positions.get(name) ?? -1;
  }

  append(name: string, namespace: Namespace | undefined): void {
    if (namespace) {
      (this.namespaces ??= [])[this.names.length] = namespace;
      this.isQualified ||= namespace.uri !== "";
    }
    this.names.push(name);
  }
}

export function sharedShape(names: readonly string[], namespaces?: readonly (Namespace | undefined)[]): Shape {
  const shape = new Shape(true);
  names.forEach((name, index) => shape.append(name, namespaces?.[index]));
  return shape;
}
