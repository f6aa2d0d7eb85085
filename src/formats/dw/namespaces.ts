// A list of declared namespaces has the outermost first, and a later one hides an earlier one with the same prefix.
import { Namespace, type StoredObject } from "../../values";

export function declaration({ prefix, uri }: Namespace): string {
  return `ns ${prefix} ${uri}`;
}

export function prefixOf({ uri }: Namespace, declared: readonly Namespace[]): string | undefined {
  const isVisible = (namespace: Namespace): boolean =>
    declared.findLast(({ prefix }) => prefix === namespace.prefix) === namespace;
  return declared.findLast((namespace) => namespace.uri === uri && isVisible(namespace))?.prefix;
}

/** The `outer` namespaces, and after them those that a block must declare for the object's own keys. */
export function withThoseOf(object: StoredObject, outer: readonly Namespace[]): readonly Namespace[] {
  const needed = namespacesOf(object);
  let declared = outer;
  // A new prefix may hide one that an earlier key needs, so all are looked at again.
  for (;;) {
    const missing = needed.find((namespace) => prefixOf(namespace, declared) === undefined);
    if (!missing) return declared;
    declared = [...declared, new Namespace(freePrefix(missing, declared.slice(outer.length)), missing.uri)];
  }
}

function namespacesOf(object: StoredObject): Namespace[] {
  const namespaces: Namespace[] = [];
  for (let index = 0; !object.hasBareKeys && index < object.size; index++) {
    const ofAttributes = object.attributesAt(index)?.shape.namespaces ?? [];
    for (const namespace of [...ofAttributes, object.namespaceAt(index)]) {
      if (namespace?.uri) namespaces.push(namespace);
    }
  }
  return namespaces;
}

function freePrefix({ prefix }: Namespace, inBlock: readonly Namespace[]): string {
  const wanted = prefix || `ns${inBlock.length}`;
  let free = wanted;
  for (let number = 0; inBlock.some((taken) => taken.prefix === free); number++) free = wanted + number;
  return free;
}
