import { accepts, p, type Parameter, type StoredObject, type WeftType } from "../../src/values";

/** A parameter that takes only objects of `type`. */
export function record(name: string, type: WeftType, label: string): Parameter<StoredObject> {
  const object = p.object(name, label);
  return { ...object, type, take: (argument) => (accepts(type, argument) ? object.take(argument) : undefined) };
}
