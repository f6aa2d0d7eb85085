import { createHash } from "node:crypto";

/** Repeatable choices. Dice with different seeds are unrelated, however alike the seeds are. */
export class Dice {
  private rolls = 0;

  constructor(private readonly seed: string) {}

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return createHash("md5").update(`${this.seed}/${this.rolls++}`).digest().readUInt32BE() % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Between `least` and `most` results of `make`. */
  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
}
