import fc from "fast-check";

export const SEEDED = { seed: 20_266, numRuns: 150 };

/** Arrays and objects a few levels deep, of texts, JSON's other simple values and any `more`. */
export function dataOf(text: fc.Arbitrary<string>, ...more: fc.Arbitrary<unknown>[]): fc.Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, text, fc.integer(), fc.boolean(), fc.constant(null), ...more),
      fc.array(tie("data"), { maxLength: 3 }),
      fc.dictionary(text, tie("data"), { maxKeys: 3, noNullPrototype: true }),
    ),
  })).data;
}

/** For `inChunks` and `trickle`. */
export function chunkSizes(max: number): fc.Arbitrary<number[]> {
  return fc.array(fc.integer({ min: 1, max }), { minLength: 1 });
}

/** Copies of `bytes` with a few of them changed, and sometimes with the end cut off. */
export function mutationsOf(bytes: Uint8Array, values = fc.nat(255)): fc.Arbitrary<Uint8Array> {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const changes = fc.array(fc.tuple(place, values), { minLength: 1, maxLength: 3 });
  return fc.tuple(changes, fc.nat(9), place).map(([changed, odds, end]) => {
    const copy = new Uint8Array(bytes);
    for (const [index, value] of changed) copy[index] = value;
    return odds === 5 ? copy.subarray(0, end) : copy;
  });
}
