import type { Format } from "./format";

/** Takes the place of heavy.ts in a build for browsers. */
export const HEAVY_FORMATS: readonly Format[] = [];
