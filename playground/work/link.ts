import { fromBase64, toBase64 } from "./content";
import { checkVersion, damaged, restoreWork, storeDocuments, UnreadableWork, VERSION } from "./stored";
import type { Work } from "./work";

/** Chromium takes no address longer than two million characters. */
const LONGEST_FRAGMENT = 2_000_000;
/** A short link can unpack to a thousand times its length. */
const LARGEST_UNPACKED_BYTES = 64_000_000;

/** What follows the `#` of a link to the work, or `undefined` if no link can hold it. */
export async function toFragment(work: Work): Promise<string | undefined> {
  const documents = storeDocuments(work, (bytes) => ({ base64: toBase64(bytes) }));
  const json = new Blob([JSON.stringify({ script: work.script, ...documents })]);
  if (json.size > LARGEST_UNPACKED_BYTES) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const data = toBase64(new Uint8Array(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return data.length > LONGEST_FRAGMENT ? undefined : `v${VERSION}.${data}`;
}

/** Throws `UnreadableWork`. */
export async function fromFragment(fragment: string): Promise<Work> {
  const [, version, data] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  checkVersion(Number(version));
  try {
    return restoreWork(JSON.parse(await unpack(fromBase64(data.replaceAll("-", "+").replaceAll("_", "/")))));
  } catch (error) {
    throw error instanceof UnreadableWork ? error : damaged();
  }
}

async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > LARGEST_UNPACKED_BYTES) {
      await reader.cancel();
      throw new UnreadableWork("holds more data than a link may");
    }
  }
  return new Blob(chunks).text();
}
