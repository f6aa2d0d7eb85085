const MOST_IN_TABLE_ORDER = 4;

/**
 * The engine gives a file's keys in the order of their hashes, and that order shows in whatever a script writes.
 * Up to four keys come as Java's table of 16 buckets holds them, and more as Scala's hash trie does.
 */
export function inEngineOrder(keys: readonly string[]): string[] {
  const rank = keys.length <= MOST_IN_TABLE_ORDER ? bucketOf : triePathOf;
  return keys
    .map((key) => ({ key, rank: rank(javaHash(key)) }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ key }) => key);
}

function javaHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

function bucketOf(hash: number): number {
  return (hash ^ (hash >>> 16)) & 15;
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
