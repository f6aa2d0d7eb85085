/** What people write in JSON files that JSON lacks, by how the text starts where the parser stopped. */
const HABITS: readonly (readonly [start: RegExp, advice: string])[] = [
  [/^(\/[/*]|#)/, "JSON has no comments"],
  [/^(NaN|Infinity)/, "JSON has no NaN or Infinity"],
  [/^```/, "The Markdown fence around the JSON must go"],
];

/** A sentence to add to the error for the text `ahead` of where the parser stopped, or nothing. */
export function adviceAt(ahead: string, followsComma: boolean): string {
  if (followsComma && /^[\]}]/.test(ahead)) return ". JSON allows no comma after the last member";
  const habit = HABITS.find(([start]) => start.test(ahead));
  return habit ? `. ${habit[1]}` : "";
}
