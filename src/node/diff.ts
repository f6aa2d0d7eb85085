const CONTEXT_LINES = 2;
const MOST_LINES = 12;

/** The stretch where two texts differ: the expected lines after `-`, the actual ones after `+`. */
export function diffLines(expected: string, actual: string): string {
  const [wanted, got] = [expected, actual].map((text) => text.replaceAll("\r", "␍").split("\n"));
  const shorter = Math.min(wanted.length, got.length);
  let start = 0;
  while (start < shorter && wanted[start] === got[start]) start++;
  let tail = 0;
  while (tail < shorter - start && wanted.at(-1 - tail) === got.at(-1 - tail)) tail++;
  const marked = (mark: string, lines: string[]): string[] => [
    ...lines.slice(0, MOST_LINES).map((line) => `${mark} ${line.replace(/ $/, "·")}`),
    ...(lines.length > MOST_LINES ? [`${mark} … ${lines.length - MOST_LINES} more lines`] : []),
  ];
  return [
    `@ line ${start + 1}`,
    ...marked(" ", wanted.slice(Math.max(0, start - CONTEXT_LINES), start)),
    ...marked("-", wanted.slice(start, wanted.length - tail)),
    ...marked("+", got.slice(start, got.length - tail)),
  ].join("\n");
}
