import {
  ArgumentMismatch,
  arrayOf,
  asObject,
  type Cursor,
  derive,
  drain,
  EMPTY_ARRAY,
  type Entry,
  type Key,
  keyOf,
  kindLists,
  LazyArray,
  LazyObject,
  Namespace,
  ObjectBuilder,
  plain,
  type Plain,
  refusedCall,
  selectEntry,
  type Shape,
  StoredArray,
  StoredObject,
  temporals,
  type Value,
  WeftArray,
  WeftObject,
  type Wording,
} from "../../values";
import { temporalHolding } from "./temporal";

/** Each selector gives `undefined` when it finds nothing. A `wanted` key with no namespace matches in any. */
export type Select = (target: Value, wanted: Key) => Value | undefined;

const FIELD_HOLDERS = `Array Name, Array String, Date Name, DateTime Name, LocalDateTime Name, LocalTime Name,
  Object Name, Object String, Period Name, Time Name`;

export function cannotSelect(
  selector: string,
  target: Value,
  expected: readonly string[],
  reported?: Wording,
): ArgumentMismatch {
  return new ArgumentMismatch(selector, [target], 0, "its target", expected, reported);
}

/** What a selector looks into: a namespace counts as an object of its `uri` and `prefix`. */
export function selectable(annotated: Value): Plain {
  const target = plain(annotated);
  return target instanceof Namespace ? asObject(target) : target;
}

export function isWanted(wanted: Key, name: string, namespace: Namespace | undefined): boolean {
  return wanted.name === name && (!wanted.namespace?.uri || wanted.namespace.uri === namespace?.uri);
}

export function positionOf(object: StoredObject, wanted: Key): number {
  const first = object.indexOf(wanted.name);
  return first < 0 || !wanted.namespace?.uri ? first : (positionsOf(object, wanted)[0] ?? -1);
}

export function positionsOf(object: StoredObject, wanted: Key): number[] {
  const positions: number[] = [];
  for (let index = object.indexOf(wanted.name); index >= 0 && index < object.size; index++) {
    if (isWanted(wanted, object.nameAt(index), object.namespaceAt(index))) positions.push(index);
  }
  return positions;
}

function firstOf(object: WeftObject, wanted: Key): Value | undefined {
  if (!(object instanceof StoredObject)) return valuesOf(object, wanted)();
  const index = positionOf(object, wanted);
  return index < 0 ? undefined : object.fieldAt(index);
}

function entriesOf(object: WeftObject, wanted: Key): Cursor<Entry> {
  const next = object.entries();
  return () => {
    let entry = next();
    while (entry && !isWanted(wanted, entry.key.name, entry.key.namespace)) entry = next();
    return entry;
  };
}

function valuesOf(object: WeftObject, wanted: Key): Cursor {
  const next = entriesOf(object, wanted);
  return () => {
    const entry = next();
    return entry && selectEntry(entry);
  };
}

function unlessEmpty(array: WeftArray): WeftArray | undefined {
  return array.isEmpty ? undefined : array;
}

/** What `select` finds in the items of an array. */
export function overItems(items: WeftArray, select: (item: Value) => Value | undefined): WeftArray | undefined {
  return unlessEmpty(
    derive(items, (next) => () => {
      for (let item = next(); item !== undefined; item = next()) {
        const found = select(item);
        if (found !== undefined) return found;
      }
      return undefined;
    }),
  );
}

/** As `overItems`, where each item may give several values. */
function flatOverItems(items: WeftArray, select: (item: Value) => readonly Value[]): WeftArray | undefined {
  return unlessEmpty(
    derive(items, (next) => {
      let found: readonly Value[] = [];
      let index = 0;
      return () => {
        while (index >= found.length) {
          const item = next();
          if (item === undefined) return undefined;
          [found, index] = [select(item), 0];
        }
        return found[index++];
      };
    }),
  );
}

function allOf(target: Value | undefined, wanted: Key): Value[] {
  const object = target === undefined ? undefined : plain(target);
  if (!(object instanceof WeftObject)) return [];
  const stored = object.stored();
  return positionsOf(stored, wanted).map((index) => stored.selectAt(index));
}

function fieldOfItem(item: Value, wanted: Key): Value | undefined {
  const object = plain(item);
  return object instanceof WeftObject ? firstOf(object, wanted) : undefined;
}

/** A tight loop, in which the processor can fetch several scattered records at once. */
function column(items: readonly Value[], wanted: Key): Value[] {
  const values: Value[] = [];
  let shape: Shape | undefined;
  let position = -1;
  for (const item of items) {
    const isRecord = item instanceof StoredObject && item.shape.shared;
    if (isRecord && item.shape !== shape) [shape, position] = [item.shape, positionOf(item, wanted)];
    const value = isRecord && position >= 0 ? item.fieldAt(position) : fieldOfItem(item, wanted);
    if (value !== undefined) values.push(value);
  }
  return values;
}

/** `.name` */
export const selectField: Select = (annotated, wanted) => {
  const target = selectable(annotated);
  if (target instanceof WeftObject) return firstOf(target, wanted);
  if (target === null) return undefined;
  if (target instanceof StoredArray) return unlessEmpty(arrayOf(column(target.toArray(), wanted)));
  if (target instanceof WeftArray) return overItems(target, (item) => fieldOfItem(item, wanted));
  const temporal = temporalHolding(target, wanted.name);
  if (temporal) return temporals().field(temporal, wanted.name);
  const reported = refusedCall("Value Selector", [annotated], () => kindLists(FIELD_HOLDERS), wanted.name);
  throw cannotSelect(`.${wanted.name}`, target, ["Object", "Array"], reported);
};

/** `.*name` */
export const selectFields: Select = (annotated, wanted) => {
  const target = selectable(annotated);
  if (target instanceof StoredObject) return unlessEmpty(arrayOf(allOf(target, wanted)));
  if (target instanceof WeftObject) {
    return unlessEmpty(
      target.once ? new LazyArray(valuesOf(target, wanted), true) : arrayOf(drain(valuesOf(target, wanted))),
    );
  }
  if (target instanceof WeftArray) return flatOverItems(target, (item) => allOf(item, wanted));
  if (target === null) return undefined;
  const reported = refusedCall(
    "MultiValue Selector (.*)",
    [annotated],
    () => kindLists("Array Name, Object Name"),
    wanted.name,
  );
  throw cannotSelect(`.*${wanted.name}`, target, ["Object", "Array"], reported);
};

function pairsOf(target: Value, wanted: Key): Value | undefined {
  const object = plain(target);
  if (!(object instanceof WeftObject)) return undefined;
  const found =
    object instanceof StoredObject ? storedPairsOf(object, wanted) : new LazyObject(entriesOf(object, wanted));
  return found.isEmpty ? undefined : found;
}

function storedPairsOf(object: StoredObject, wanted: Key): StoredObject {
  const pairs = new ObjectBuilder();
  for (const index of positionsOf(object, wanted)) pairs.addFrom(object, index);
  return pairs.build();
}

/** `.&name` */
export const selectPairs: Select = (annotated, wanted) => {
  const target = selectable(annotated);
  if (target instanceof WeftArray) return overItems(target, (item) => pairsOf(item, wanted));
  if (target === null || target instanceof WeftObject) return pairsOf(target, wanted);
  throw cannotSelect(`.&${wanted.name}`, target, ["Object", "Array"]);
};

function attributeOf(target: Value, wanted: Key): Value | undefined {
  const attributes = keyOf(target)?.attributes;
  return attributes && firstOf(attributes, wanted);
}

/** `.@name` */
export const selectAttribute: Select = (target, wanted) => {
  const items = plain(target);
  return items instanceof WeftArray
    ? overItems(items, (item) => attributeOf(item, wanted))
    : attributeOf(target, wanted);
};

/** `.*@name` */
export const selectAttributes: Select = (target, wanted) => {
  const items = plain(target);
  const select = (item: Value): Value[] => allOf(keyOf(item)?.attributes, wanted);
  return items instanceof WeftArray ? flatOverItems(items, select) : unlessEmpty(arrayOf(select(target)));
};

/** `.#` */
export function selectNamespace(target: Value): Namespace | undefined {
  return keyOf(target)?.namespace;
}

/** `.@` */
export function selectAllAttributes(target: Value): Value | undefined {
  const items = plain(target);
  if (!(items instanceof WeftArray) || items.kind === "Range") return keyOf(target)?.attributes;
  return overItems(items, (item) => keyOf(item)?.attributes) ?? EMPTY_ARRAY;
}
