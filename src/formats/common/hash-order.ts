// The reference engine keeps some things in hash maps, whose order shows in whatever a script writes.

/** A map of more entries than this is a hash trie. */
export const MOST_IN_SMALL_MAP = 4;

/** As Java's table of 16 buckets holds them. */
export function inTableOrder<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return sortedBy(map, (hash) => (hash ^ (hash >>> 16)) & 15);
}

/** As Scala's immutable map holds them: a few as they came, and more by their place in its trie. */
export function inMapOrder<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return map.size <= MOST_IN_SMALL_MAP ? [...map] : sortedBy(map, triePathOf);
}

function sortedBy<Value>(map: ReadonlyMap<string, Value>, rankOf: (hash: number) => number): [string, Value][] {
  return [...map]
    .map((entry) => ({ entry, rank: rankOf(javaHash(entry[0])) }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ entry }) => entry);
}

function javaHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** The trie branches on five bits of the mixed hash at a time, from the lowest up. */
function triePathOf(hash: number): number {
  let mixed = hash + ~(hash << 9);
  mixed ^= mixed >>> 14;
  mixed += mixed << 4;
  mixed ^= mixed >>> 10;
  let path = 0;
  for (let shift = 0; shift < 32; shift += 5) path = path * 32 + ((mixed >>> shift) & 31);
  return path;
}
