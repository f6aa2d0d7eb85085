import { type Builtin, overload, p, spend } from "../../../../src/values";

function hammingDistance(a: string, b: string): number | null {
  return a.length === b.length ? a.split("").filter((unit, index) => unit !== b[index]).length : null;
}

function levenshteinDistance(a: string, b: string): number {
  // The distances from the part of `a` read so far to each prefix of `b`.
  const row = Uint32Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    spend(1 + (b.length >>> 4));
    let diagonal = row[0]++;
    for (let j = 0; j < b.length; j++) {
      const substitution = diagonal + (a[i] === b[j] ? 0 : 1);
      diagonal = row[j + 1];
      row[j + 1] = Math.min(substitution, diagonal + 1, row[j] + 1);
    }
  }
  return row[b.length];
}

export const distanceFunctions: Builtin[] = [
  {
    name: "hammingDistance",
    summary: "At how many positions two texts differ, or null if their sizes differ.",
    example: [`"warp" hammingDistance "wasp"`, "1"],
    overloads: [overload([p.string("a"), p.string("b")], "Number | Null", hammingDistance)],
  },
  {
    name: "levenshteinDistance",
    summary: "The fewest insertions, deletions and substitutions that turn one text into another.",
    example: [`"weave" levenshteinDistance "weft"`, "3"],
    overloads: [overload([p.string("a"), p.string("b")], "Number", levenshteinDistance)],
  },
];
