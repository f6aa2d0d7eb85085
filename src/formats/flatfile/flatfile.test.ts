import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { asArray, asObject } from "../../values";
import { chunkSizes } from "../testing/arbitraries";
import { Harness, type Settings } from "../testing/flatfile";
import { inChunks, patiently, trickle } from "../testing/sources";

const schemaWith = (amount: string, count: string) => `
form: FLATFILE
structures:
- id: Ledger
  data:
  - { idRef: Head }
  - { groupId: Account, count: '>1', usage: O, items: [{ idRef: Owner }, { idRef: Entry, count: '>1', usage: O }] }
  - { idRef: Foot }
segments:
- { id: Head, values: [{ name: tag, type: String, length: 1, tagValue: H }, { name: day, type: Date, length: 8 }] }
- { id: Owner, values: [{ name: tag, type: String, length: 1, tagValue: O }, { name: name, type: String, length: 12 }] }
- id: Entry
  values:
  - { name: tag, type: String, length: 1, tagValue: E }
  - { name: size, type: ${count}, length: 2 }
  - { name: amounts, type: ${amount}, length: 6, format: { implicit: 2 }, count: 3, controlVal: size }
  - { name: balance, type: Zoned, length: 7, format: { implicit: 2 } }
- { id: Foot, values: [{ name: tag, type: String, length: 1, tagValue: F }] }`;

const money = fc.integer({ min: -99_999, max: 99_999 }).map((cents) => cents / 100);
const entry = fc
  .tuple(fc.array(money, { maxLength: 3 }), money)
  .map(([amounts, balance]) => ({ tag: "E", size: amounts.length, amounts, balance }));
const owner = fc.stringMatching(/^[ -~äßñ]{0,5}[a-zé]$/).map((name) => ({ tag: "O", name }));
const day = fc.integer({ min: 0, max: 40_000 }).map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10));
const ledger = fc
  .tuple(day, fc.array(fc.tuple(owner, fc.array(entry, { maxLength: 4 })), { maxLength: 6 }))
  .map(([day, accounts]) => ({
    Head: { tag: "H", day },
    Account: accounts.map(([Owner, Entry]) => ({ Owner, Entry })),
    Foot: { tag: "F" },
  }));

const singleByte = fc.constantFrom("cp037", "cp273", "IBM1047", "cp1140", "ISO-8859-1", "windows-1252");
const spelling = fc.oneof(
  fc.tuple(
    fc.constantFrom("Decimal", "Zoned"),
    fc.constant("Integer"),
    fc.oneof(singleByte, fc.constantFrom("UTF-8", "UTF-16")),
  ),
  fc.tuple(fc.constantFrom("Packed", "Binary"), fc.constantFrom("Packed", "Binary"), singleByte),
);

const written = fc
  .tuple(ledger, spelling, fc.constantFrom("lf", "cr", "crlf", "none"), fc.boolean(), fc.boolean(), fc.boolean())
  .map(([data, [amount, count, encoding], recordTerminator, truncateDependingOn, zonedDecimalStrict, either]) => {
    const harness = new Harness(schemaWith(amount, count));
    const lengthUnit = either && encoding === "UTF-8" ? "bytes" : "characters";
    const shared = { encoding, truncateDependingOn, zonedDecimalStrict, lengthUnit };
    const recordParsing = recordTerminator === "none" ? "noTerminator" : either ? "strict" : "lenient";
    const settings: Settings = { ...shared, recordParsing };
    return { data, harness, settings, bytes: harness.writeBytes(data, { ...shared, recordTerminator }) };
  });

test("reads what it wrote", () => {
  const property = fc.property(written, ({ data, harness, settings, bytes }) => {
    expect(harness.read(bytes, settings)).toEqual(data);
    expect(harness.warnings).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test("streams the same records wherever the chunks are cut", () => {
  const sizes = chunkSizes(40);
  const property = fc.property(written, sizes, ({ data, harness, settings, bytes }, sizes) => {
    const root = asObject(harness.open({ next: trickle(inChunks(bytes, sizes)) }, settings, ["Account"]));
    const next = asArray(root.stored().get("Account")!).cursor();
    const accounts: unknown[] = [];
    for (let account; (account = patiently(next)());) accounts.push(JSON.parse(harness.spell(account)));
    expect(accounts).toEqual(data.Account);
    expect(harness.warnings).toEqual([]);
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});

test("a stream reads no further than it must", () => {
  const harness = new Harness("values: [{ name: n, type: Integer, length: 9 }]");
  const chunks = inChunks(Buffer.from("123456789\n".repeat(1000)), [100]);
  let chunksTaken = 0;
  const source = { next: trickle(() => (chunksTaken++, chunks())) };
  const records = asArray(harness.open(source, {}, []));
  expect(records.once).toBe(true);
  expect(harness.spell(patiently(records.cursor())()!)).toBe('{"n": 123456789}');
  expect(chunksTaken).toBeLessThan(5);
});
