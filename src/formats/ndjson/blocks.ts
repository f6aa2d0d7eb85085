import { type Cursor, spend } from "../../values";

/** Regroups text into runs of whole lines, each of which ends in LF. Nothing is lost when `nextChunk` throws. */
export function lineBlocks(nextChunk: Cursor<string>): Cursor<string> {
  let unfinished = "";
  let endedInReturn = false;
  return () => {
    for (let chunk = nextChunk(); chunk !== undefined; chunk = nextChunk()) {
      spend(chunk.length >>> 6);
      const fresh = endedInReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
      endedInReturn = chunk.endsWith("\r");
      const text = fresh.includes("\r") ? fresh.replace(/\r\n?/g, "\n") : fresh;
      const end = text.lastIndexOf("\n") + 1;
      const block = end > 0 ? unfinished + text.slice(0, end) : undefined;
      unfinished = end > 0 ? text.slice(end) : unfinished + text;
      if (block !== undefined) return block;
    }
    const last = unfinished;
    unfinished = "";
    return last === "" ? undefined : `${last}\n`;
  };
}
