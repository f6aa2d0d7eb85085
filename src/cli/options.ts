import { type Command, InvalidArgumentError } from "commander";

export type Assignment = readonly [name: string, value: string];

/** For an option that may be given many times, each `NAME=VALUE`. */
export function assignments(text: string, earlier: readonly Assignment[] = []): Assignment[] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("It must be NAME=VALUE.");
  return [...earlier, [text.slice(0, equals), text.slice(equals + 1)]];
}

const MILLISECONDS_IN: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function duration(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s|m|h)$/.exec(text) ?? [];
  if (!unit) throw new InvalidArgumentError("It must be a number and a unit, such as 300ms or 5s.");
  return Number(amount) * MILLISECONDS_IN[unit];
}

/** Ends the command as one that was used wrongly. */
export function refuse(command: Command, problem: string): never {
  return command.error(`error: ${problem}`);
}
