const SHORTEST_SLICE = 13;

/** A copy that holds only its own characters. In V8 a longer slice keeps alive the whole chunk it was cut from. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}
