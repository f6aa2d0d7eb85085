import type { Definition } from "./definition";
import type { Occurrence } from "./model";

// C (conditional) comes from EDI schemas.
const USAGES = { M: "mandatory", O: "optional", C: "optional", U: "unused" } as const;

export function occurrenceOf(definition: Definition, name: string): Occurrence {
  const usage = USAGES[definition.choice("usage", ["M", "O", "C", "U"]) ?? "M"];
  const count = definition.text("count") === ">1" ? Infinity : (definition.integer("count", 1) ?? 1);
  return { name, usage, count, repeats: count > 1 || definition.has("controlVal") };
}
