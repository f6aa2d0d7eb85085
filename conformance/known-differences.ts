/** Case folders, by name, on which Weft differs from the recorded result on purpose, each with the reason. */
export const KNOWN_DIFFERENCES: ReadonlyMap<string, string> = new Map([]);
