const SPACE = 0x20;
const SHORTEST_SLICE = 13;

export function isBlank(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > SPACE) return false;
  return true;
}

/** A copy that holds only its own characters. In V8 a longer slice keeps alive the whole chunk it was cut from. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}
