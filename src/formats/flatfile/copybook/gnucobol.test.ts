import { expect, test } from "@jest/globals";
import { fromHex } from "../../../values";
import { Harness, type Settings } from "../../testing/flatfile";

// The bytes are what GnuCOBOL 3.1.2 stored on x86-64 after a MOVE of each value. It was run with -fbinary-size=2-4-8,
// for IBM's sizes, and -fsign=ASCII or -fsign=EBCDIC.

const NUMBERS = `
       01  NUMBERS-REC.
           05  PLAIN          PIC 9(5).
           05  PRICE          PIC 9(3)V99.
           05  ZONED-PLUS     PIC S9(4).
           05  ZONED-MINUS    PIC S9(3)V99.
           05  ZONED-LEAD     PIC S9(3) SIGN LEADING.
           05  APART-LEAD     PIC S9(3) SIGN LEADING SEPARATE.
           05  APART-TRAIL    PIC S9V9 SIGN TRAILING SEPARATE.
           05  PACKED-MINUS   PIC S9(5)V99 COMP-3.
           05  PACKED-EVEN    PIC S9(4) COMP-3.
           05  PACKED-BARE    PIC 9(3) PACKED-DECIMAL.
           05  PACKED-WIDE    PIC S9(27)V9(4) COMP-3.
           05  HALF           PIC S9(4) COMP.
           05  FULL-WORD      PIC S9(7)V99 BINARY.
           05  DOUBLE-WORD    PIC S9(18) COMP-4.
           05  TINY           PIC 99 COMP.
           05  COMPACT        PIC 9(7) COMP-X.
           05  THOUSANDS      PIC 99PPP.
           05  FRACTION       PIC SVPP99.
`;

const NUMBERS_MOVED = `[{
  "PLAIN": 42, "PRICE": 19.5, "ZONED-PLUS": 1230, "ZONED-MINUS": -45.67, "ZONED-LEAD": -801, "APART-LEAD": -7,
  "APART-TRAIL": 2.5, "PACKED-MINUS": -12345.67, "PACKED-EVEN": 2515, "PACKED-BARE": 100,
  "PACKED-WIDE": 123456789012345678901234567.8901, "HALF": -2, "FULL-WORD": 33.38,
  "DOUBLE-WORD": -999999999999999999, "TINY": 0, "COMPACT": 9999999, "THOUSANDS": 37000, "FRACTION": -0.0012
}]`;

const WITH_ASCII_SIGNS =
  "303030343230313935303132333030343536777830312d30303732352b1234567d02515c100f123456789012345678901234" +
  "5678901cfffe00000d0af21f494c589c0001000098967f33373172";

const WITH_EBCDIC_SIGNS =
  "303030343230313935303132337b30343536505130312d30303732352b1234567d02515c100f123456789012345678901234" +
  "5678901cfffe00000d0af21f494c589c0001000098967f3337314b";

const BASKET = `
       01  BASKET.
           05  KIND           PIC X.
           05  WEIGHT         PIC S9(8) COMP SYNC.
           05  PAYMENT.
               10  CARD       PIC X(6).
               10  CASH REDEFINES CARD.
                   15  PAID   PIC S9(5)V99 COMP-3.
                   15  FILLER PIC XX.
           05  SLOT OCCURS 2.
               10  MARK       PIC X.
               10  DEPTH      PIC S9(4) COMP SYNC.
           05  TOTALS COMP-3.
               10  ITEM-COUNT PIC 9.
           05  ITEM OCCURS 0 TO 4 DEPENDING ON ITEM-COUNT.
               10  SKU        PIC X(3).
               10  QUANTITY   PIC S999 COMP-3.
`;

const BASKET_STORED = "42000000000005dc0002050c2020780000037900fffd2f544541012c4f494c001d";

const BASKET_MOVED = {
  KIND: "B",
  WEIGHT: 1500,
  PAYMENT: { "*": { CASH: { PAID: 20.5 } } },
  SLOT: [
    { MARK: "x", DEPTH: 3 },
    { MARK: "y", DEPTH: -3 },
  ],
  TOTALS: { "ITEM-COUNT": 2 },
  ITEM: [
    { SKU: "TEA", QUANTITY: 12 },
    { SKU: "OIL", QUANTITY: -1 },
  ],
};

const LATIN: Settings = { encoding: "ISO-8859-1" };

test.each([
  ["ASCII", WITH_ASCII_SIGNS, true],
  ["EBCDIC", WITH_EBCDIC_SIGNS, false],
])("every kind of number, with %s signs", (_, hex, zonedDecimalStrict) => {
  const numbers = new Harness({ "numbers.cpy": NUMBERS });
  const settings = { ...LATIN, zonedDecimalStrict };
  expect(numbers.spell(numbers.open(fromHex(hex), settings))).toBe(NUMBERS_MOVED.replace(/(?<!:)\s/g, ""));
  expect(numbers.writeBytes(NUMBERS_MOVED, settings)).toEqual(fromHex(hex));
  expect(numbers.warnings).toEqual([]);
});

test("SYNC, REDEFINES, a group's USAGE and OCCURS DEPENDING ON", () => {
  const basket = new Harness({ "basket.cpy": BASKET });
  const settings = { ...LATIN, truncateDependingOn: true };
  const [read] = basket.read(fromHex(BASKET_STORED), settings) as object[];
  expect(read).toEqual({ ...BASKET_MOVED, PAYMENT: { "*": { CARD: "\x00\x02\x05\x0c", CASH: { PAID: 20.5 } } } });
  for (const data of [read, BASKET_MOVED, { ...BASKET_MOVED, TOTALS: null }]) {
    expect(basket.writeBytes(data, settings)).toEqual(fromHex(BASKET_STORED));
  }
  expect(basket.warnings).toEqual([]);
});

test("PIC S9(9) COMP-5 has the machine's own byte order", () => {
  const native = new Harness("values: [{ name: N, type: Binary, length: 4, format: { endian: LITTLE } }]");
  expect(native.read(fromHex("90eefeff"))).toEqual([{ N: -70000 }]);
  expect(native.writeBytes({ N: -70000 }, LATIN)).toEqual(fromHex("90eefeff"));
});
