import type { YamlSource } from "./source";

const MOST_ADDED_VALUES = 1_000_000;
const MOST_ADDED_PER_CHARACTER = 10;
/** A long text counts as one more value for this many characters. */
const CHARACTERS_PER_VALUE = 32;

/** What a node amounts to once its aliases are written out. */
export interface Extent {
  readonly values: number;
  readonly aliases: number;
}

/** An alias costs nothing to read, as its value is shared. This bounds what it would cost to walk or write. */
export class Expansion {
  private values = 0;
  private aliases = 0;
  private added = 0;

  constructor(
    private readonly source: YamlSource,
    private readonly maxEntityCount: number | undefined,
  ) {}

  /** The totals so far, less those at an `earlier` time. */
  since(earlier: Extent = { values: 0, aliases: 0 }): Extent {
    return { values: this.values - earlier.values, aliases: this.aliases - earlier.aliases };
  }

  countValue(characters: number): void {
    this.values += 1 + Math.floor(characters / CHARACTERS_PER_VALUE);
  }

  countAlias({ values, aliases }: Extent, start: number, end: number): void {
    this.values += values;
    this.added += values;
    this.aliases += aliases + 1;
    const excess = this.excess();
    if (excess) throw this.source.error(excess, start, end);
  }

  private excess(): string | undefined {
    const { maxEntityCount } = this;
    if (maxEntityCount !== undefined) {
      if (this.aliases <= maxEntityCount) return undefined;
      return `More aliases are expanded than the ${maxEntityCount} that \`maxEntityCount\` allows`;
    }
    const limit = Math.max(MOST_ADDED_VALUES, MOST_ADDED_PER_CHARACTER * this.source.text.length);
    if (this.added <= limit) return undefined;
    return `Aliases expand to more than the limit of ${limit} values. \`maxEntityCount\` sets another limit`;
  }
}
