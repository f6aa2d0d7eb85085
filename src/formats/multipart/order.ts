import type { Header } from "./split";

const MOST_IN_ORDER = 4;

/** Mail's customary order. All other headers stand at the `*`. */
const CUSTOMARY = (
  "return-path received resent-date resent-from resent-sender resent-to resent-cc resent-bcc resent-message-id date " +
  "from sender reply-to to cc bcc message-id in-reply-to references subject comments keywords errors-to mime-version " +
  "content-type content-transfer-encoding content-md5 * content-length status"
).split(" ");

/** As the reference engine lists a part's headers. */
export function inHeaderOrder(headers: ReadonlyMap<string, string>): Header[] {
  const rank = ([name]: Header): number => {
    const place = CUSTOMARY.indexOf(name.toLowerCase());
    return place < 0 ? CUSTOMARY.indexOf("*") : place;
  };
  return inMapOrder(headers).sort((left, right) => rank(left) - rank(right));
}

/** The reference engine's maps keep the order of a few entries, and order more by their keys' hashes. */
export function inMapOrder(entries: ReadonlyMap<string, string>): Header[] {
  if (entries.size <= MOST_IN_ORDER) return [...entries];
  return [...entries].sort(([left], [right]) => placeInTrie(left) - placeInTrie(right));
}

/** Java's string hash, scrambled as Scala's hash trie does and read as it branches: five bits at a time, low first. */
function placeInTrie(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (Math.imul(hash, 31) + key.charCodeAt(index)) | 0;
  hash += ~(hash << 9);
  hash ^= hash >>> 14;
  hash += hash << 4;
  hash ^= hash >>> 10;
  let place = 0;
  for (let shift = 0; shift < 32; shift += 5) place = place * 32 + ((hash >>> shift) & 31);
  return place;
}
