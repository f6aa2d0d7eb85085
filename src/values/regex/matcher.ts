/** A match and then its groups. A group that took no part is null. */
export type Groups = (string | null)[];

export interface Match {
  readonly index: number;
  readonly groups: Groups;
}

export class Matcher {
  constructor(private readonly source: string) {}

  matchWhole(text: string): Groups | undefined {
    return new RegExp(`^(?:${this.source})$`).exec(text)?.map((group) => group ?? null);
  }
}
