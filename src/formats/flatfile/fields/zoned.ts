import { type Codec, type Dialect, fit } from "./codec";
import { checkDigitCount, type Digits, fromDigits, toDigits } from "./digits";
import type { DisplayFormat } from "./number";

// In ASCII, the digit that carries the sign looks as it would in EBCDIC page 37 or, in the strict form, has zone 7.
const POSITIVE = "{ABCDEFGHI";
const NEGATIVE = "}JKLMNOPQR";
const STRICT_NEGATIVE = "pqrstuvwxy";

/** One digit a position, with the sign folded into the last digit or, for ALWAYS_LEFT, the first. */
export function zonedCodec({ length, justify, sign, implicit }: DisplayFormat): Codec {
  const marksPositive = sign === "ALWAYS_LEFT" || sign === "ALWAYS_RIGHT";
  const signIndex = (digits: string): number => (sign === "ALWAYS_LEFT" ? 0 : digits.length - 1);
  return {
    family: "number",
    expects: "a zoned decimal",
    zeroPadded: justify === "ZEROES",
    read(raw, dialect) {
      const text = raw.trim();
      const index = signIndex(text);
      const marked = text === "" ? undefined : unfold(text[index], dialect);
      if (!marked) return undefined;
      const digits = text.slice(0, index) + marked.digits + text.slice(index + 1);
      return /^\d+$/.test(digits) ? fromDigits(digits, marked.negative, implicit) : undefined;
    },
    write(value, dialect) {
      const { negative, digits } = toDigits(value, sign !== "UNSIGNED", implicit);
      checkDigitCount(digits, length, value);
      const text = justify === "ZEROES" ? digits.padStart(length, "0") : digits;
      const index = signIndex(text);
      const marked = negative || marksPositive ? fold(Number(text[index]), negative, dialect) : text[index];
      return fit(text.slice(0, index) + marked + text.slice(index + 1), length, justify, value);
    },
  };
}

function fold(digit: number, negative: boolean, { page, zonedDecimalStrict }: Dialect): string {
  if (page.isEbcdic) return page.characterOf((negative ? 0xd0 : 0xc0) + digit);
  if (zonedDecimalStrict) return negative ? STRICT_NEGATIVE[digit] : String(digit);
  return (negative ? NEGATIVE : POSITIVE)[digit];
}

function unfold(character: string, { page }: Dialect): Digits | undefined {
  if (character >= "0" && character <= "9") return { negative: false, digits: character };
  if (page.isEbcdic) {
    const byte = page.byteAt(character, 0);
    const [zone, digit] = [byte >> 4, byte & 0xf];
    return zone >= 0xa && digit <= 9 ? { negative: zone === 0xb || zone === 0xd, digits: String(digit) } : undefined;
  }
  const position = (POSITIVE + NEGATIVE + STRICT_NEGATIVE).indexOf(character);
  return position < 0 ? undefined : { negative: position >= POSITIVE.length, digits: String(position % 10) };
}
