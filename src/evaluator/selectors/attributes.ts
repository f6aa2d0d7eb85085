import { arrayOf, EMPTY_ARRAY, type Key, keyOf, type Namespace, plain, type Value, WeftArray } from "../../values";
import type { Select } from "./names";
import { allOf, firstOf, flatOverItems, overItems, unlessEmpty } from "./search";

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
