import { type Key, ObjectBuilder, plain, type Value, WeftObject } from "../../values";

/** A value with its key's attributes as `@name` pairs. One that is no object stands beside them as `__text`. */
export function withAttributePairs({ attributes }: Key, value: Value): Value {
  if (!attributes || attributes.isEmpty) return value;
  const builder = new ObjectBuilder();
  for (let index = 0; index < attributes.size; index++) {
    builder.add(`@${attributes.nameAt(index)}`, attributes.valueAt(index));
  }
  const content = plain(value);
  return (content instanceof WeftObject ? builder.addAll(content) : builder.add("__text", value)).build();
}
