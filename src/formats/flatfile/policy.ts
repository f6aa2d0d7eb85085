import type { CommonProperties, MissingValues } from "./properties";
import type { Field, Layout } from "./schema/model";

// What the reader and the writer must agree on.

export function fillOf({ isCopybook }: Layout, { missingValues }: CommonProperties): MissingValues {
  return missingValues ?? (isCopybook ? "nulls" : "spaces");
}

/** How many repetitions a DEPENDING ON table has room for in a record that uses `used` of them. */
export function roomOf({ count }: Field, used: number, properties: CommonProperties): number {
  if (!properties.truncateDependingOn) return count;
  return used === 0 && properties.notTruncateDependingOnSubjectNotPresent ? count : used;
}
