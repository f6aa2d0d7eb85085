/** What people write in JSON files that JSON lacks, by how the text starts where the parser stopped. */
const HABITS: readonly (readonly [start: RegExp, advice: string])[] = [
  [/^(\/[/*]|#)/, "JSON has no comments"],
  [/^(NaN|Infinity)/, "JSON has no NaN or Infinity"],
  [/^```/, "The Markdown fence around the JSON must go"],
];

const REACH = 200;

/** A sentence to add to the error for what stands at `position`, or nothing. */
export function adviceAt(text: string, position: number): string {
  const ahead = text.slice(position, position + REACH);
  const followsComma = text
    .slice(Math.max(0, position - REACH), position)
    .trimEnd()
    .endsWith(",");
  if (followsComma && /^[\]}]/.test(ahead)) return ". JSON allows no comma after the last member";
  const habit = HABITS.find(([start]) => start.test(ahead));
  return habit ? `. ${habit[1]}` : "";
}
