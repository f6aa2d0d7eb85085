import { ANY_WIDTH, Digits, Fraction, TwoDigitYear } from "./digits";
import type { Element } from "./element";
import * as fields from "./fields";
import type { Field } from "./fields";
import type { NameList } from "./locale";
import { GmtOffset, Offset } from "./offsets";
import { Word } from "./words";
import { Zone } from "./zones";

/** The element for a run of one letter; `undefined` when the letter cannot be repeated that often. */
type Letter = (count: number) => Element | undefined;

/** By the number of letters, less one. */
const WIDTHS = ["short", "short", "short", "long", "narrow"] as const;

function upTo(most: number, letter: Letter): Letter {
  return (count) => (count <= most ? letter(count) : undefined);
}

function number(field: Field, width = 2): Letter {
  return upTo(width, (count) =>
    count === 1 ? new Digits(field, 1, ANY_WIDTH, "minus") : new Digits(field, count, width),
  );
}

/** Takes exactly as many digits as there are letters. */
function exactNumber(field: Field, mostLetters: number): Letter {
  return upTo(mostLetters, (count) => new Digits(field, count, count));
}

function longNumber(field: Field): Letter {
  return upTo(ANY_WIDTH, (count) => new Digits(field, count, ANY_WIDTH));
}

function year(field: Field): Letter {
  return upTo(ANY_WIDTH, (count) =>
    count === 2 ? new TwoDigitYear(field) : new Digits(field, count, ANY_WIDTH, count < 4 ? "minus" : "plusIfWide"),
  );
}

function word(field: Field, list: NameList): Letter {
  return upTo(WIDTHS.length, (count) => new Word(field, list, WIDTHS[count - 1]));
}

function numberOrWord(asNumber: Letter, asWord: Letter): Letter {
  return (count) => (count < 3 ? asNumber : asWord)(count);
}

function shortOrLong(letter: (isLong: boolean) => Element): Letter {
  return (count) => (count === 1 || count === 4 ? letter(count === 4) : undefined);
}

function zoneOffset(count: number): Element {
  if (count < 4) return new Offset(2, false);
  return count === 4 ? new GmtOffset(true) : new Offset(5, true);
}

const quarter = numberOrWord(number(fields.QUARTER), word(fields.QUARTER, "quarters"));
const dayPeriod = word(fields.DAY_PERIOD, "dayPeriods");
const weekday = word(fields.WEEKDAY, "weekdays");

export const LETTERS: Readonly<Record<string, Letter | undefined>> = {
  G: word(fields.ERA, "eras"),
  u: year(fields.YEAR),
  y: year(fields.YEAR_OF_ERA),
  Y: year(fields.WEEK_BASED_YEAR),
  Q: quarter,
  q: quarter,
  M: numberOrWord(number(fields.MONTH), word(fields.MONTH, "months")),
  L: numberOrWord(number(fields.MONTH), word(fields.MONTH, "monthsAlone")),
  w: upTo(2, (count) => new Digits(fields.WEEK_OF_YEAR, count, 2)),
  W: exactNumber(fields.WEEK_OF_MONTH, 1),
  F: number(fields.ALIGNED_WEEK, 1),
  D: number(fields.DAY_OF_YEAR, 3),
  d: number(fields.DAY),
  g: upTo(ANY_WIDTH, (count) => new Digits(fields.JULIAN_DAY, count, ANY_WIDTH, "minus")),
  E: weekday,
  e: numberOrWord(exactNumber(fields.LOCAL_WEEKDAY, 2), weekday),
  c: numberOrWord(exactNumber(fields.LOCAL_WEEKDAY, 1), word(fields.WEEKDAY, "weekdaysAlone")),
  a: upTo(1, word(fields.HALF_DAY, "halfDays")),
  B: (count) => (count === 2 || count === 3 ? undefined : dayPeriod(count)),
  H: number(fields.HOUR),
  k: number(fields.CLOCK_HOUR),
  K: number(fields.HALF_DAY_HOUR),
  h: number(fields.HALF_DAY_CLOCK_HOUR),
  m: number(fields.MINUTE),
  s: number(fields.SECOND),
  S: upTo(9, (count) => new Fraction(count)),
  n: longNumber(fields.NANO),
  N: longNumber(fields.NANO_OF_DAY),
  A: longNumber(fields.MILLI_OF_DAY),
  X: upTo(5, (count) => new Offset(count, true)),
  x: upTo(5, (count) => new Offset(count, false)),
  Z: upTo(5, zoneOffset),
  O: shortOrLong((isLong) => new GmtOffset(isLong)),
  V: (count) => (count === 2 ? new Zone() : undefined),
  z: upTo(4, (count) => new Zone(count === 4 ? "long" : "short")),
  v: shortOrLong((isLong) => new Zone(isLong ? "longGeneric" : "shortGeneric")),
};
