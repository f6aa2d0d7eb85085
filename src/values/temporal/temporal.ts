const TEMPORAL_KINDS = ["Date", "DateTime", "LocalDateTime", "LocalTime", "Time", "TimeZone", "Period"] as const;

export type TemporalKind = (typeof TEMPORAL_KINDS)[number];

const kinds: ReadonlySet<string> = new Set(TEMPORAL_KINDS);

export function isTemporalKind(kind: string): kind is TemporalKind {
  return kinds.has(kind);
}

/** A date, a time, a zone or a period. */
export abstract class Temporal {
  abstract get kind(): TemporalKind;

  /** As `as String` prints it. */
  abstract toString(): string;

  abstract equals(other: Temporal): boolean;

  /** Negative, zero or positive; `undefined` when the two have no order. */
  abstract compareTo(other: Temporal): number | undefined;
}

/** The kinds that `++` puts together, in either order, and the kind that it gives. Text is tried as each in turn. */
export const COMBINATIONS: readonly (readonly [TemporalKind, TemporalKind, result: TemporalKind])[] = [
  ["Date", "Time", "DateTime"],
  ["Date", "LocalTime", "LocalDateTime"],
  ["LocalDateTime", "TimeZone", "DateTime"],
  ["Date", "TimeZone", "DateTime"],
  ["LocalTime", "TimeZone", "Time"],
];
