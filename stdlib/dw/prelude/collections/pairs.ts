import { type Key, ObjectBuilder, type StoredObject, type Value, type WeftFunction } from "../../../../src/values";

/** The pairs at the positions that `keeps` accepts. */
export function filterPairs(object: StoredObject, keeps: (index: number) => boolean): StoredObject {
  const kept = new ObjectBuilder();
  for (let index = 0; index < object.size; index++) if (keeps(index)) kept.addFrom(object, index);
  return kept.build();
}

export function pairsAt(object: StoredObject, positions: Iterable<number>): StoredObject {
  const picked = new ObjectBuilder();
  for (const index of positions) picked.addFrom(object, index);
  return picked.build();
}

export function mapPairs<Result>(object: StoredObject, transform: (index: number) => Result): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < object.size; index++) results.push(transform(index));
  return results;
}

export function keysIn(object: StoredObject): Key[] {
  return mapPairs(object, (index) => object.keyAt(index));
}

/** Offers `callback` the value and the key at `index`. */
export function callWithPair(callback: WeftFunction, object: StoredObject, index: number): Value {
  return callback.call(object.selectAt(index), object.keyAt(index));
}
