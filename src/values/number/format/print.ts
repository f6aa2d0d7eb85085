import { exactProduct } from "../arithmetic";
import { digitsOf, magnitudeOf, type Num, reserveDigits, scaleOf, signOf } from "../decimal";
import { type RoundingMode, roundIn, roundToScale } from "../rounding";
import type { Pattern } from "./pattern";

export function printByPattern(number: Num, pattern: Pattern, mode: RoundingMode): string {
  const { prefix, suffix } = signOf(number) < 0 ? pattern.negative : pattern.positive;
  const scaled = pattern.multiplier === 1 ? number : exactProduct(number, pattern.multiplier);
  const text = pattern.exponentDigits > 0 ? scientific(scaled, pattern, mode) : fixed(scaled, pattern, mode);
  const { digits } = pattern.symbols;
  return prefix + (digits ? text.replace(/\d/g, (digit) => digits[Number(digit)]) : text) + suffix;
}

function fixed(number: Num, pattern: Pattern, mode: RoundingMode): string {
  const { fewestWhole, fewestPlaces, mostPlaces, symbols } = pattern;
  // Java takes what is under a tenth of the last place for zero, even when it should round up.
  const vanishes = scaleOf(number) > mostPlaces + 1 && magnitudeOf(number) < -mostPlaces;
  const rounded = vanishes ? 0 : roundToScale(number, mostPlaces, mode);
  const isZero = signOf(rounded) === 0;
  const scale = isZero ? 0 : scaleOf(rounded);
  if (scale < 0 || mostPlaces === Infinity) reserveDigits(Math.abs(scale));

  let digits = isZero ? "" : digitsOf(rounded);
  if (scale < 0) digits += "0".repeat(-scale);
  const places = Math.max(scale, 0);
  if (digits.length < fewestWhole + places) digits = digits.padStart(fewestWhole + places, "0");
  const point = digits.length - places;
  let end = digits.length;
  while (end > point + fewestPlaces && digits[end - 1] === "0") end--;

  const whole = grouped(digits, point, pattern);
  const fraction = digits.slice(point, end).padEnd(fewestPlaces, "0");
  if (fraction !== "") return whole + symbols.point + fraction;
  return (whole || "0") + (pattern.alwaysPoint ? symbols.point : "");
}

/** The first `count` of the digits. */
function grouped(digits: string, count: number, { groupSize, symbols }: Pattern): string {
  if (groupSize === 0 || count <= groupSize) return digits.slice(0, count);
  let end = count % groupSize || groupSize;
  let text = digits.slice(0, end);
  for (; end < count; end += groupSize) text += symbols.group + digits.slice(end, end + groupSize);
  return text;
}

function scientific(number: Num, pattern: Pattern, mode: RoundingMode): string {
  const { fewestWhole, mostWhole, fewestPlaces, mostPlaces, symbols } = pattern;
  const rounded = roundIn(number, { digits: mostWhole + mostPlaces, mode });
  const isZero = signOf(rounded) === 0;
  const magnitude = isZero ? 1 : magnitudeOf(rounded);
  // `##0.#E0` is engineering notation: the exponent is a multiple of the whole part's length.
  const isEngineering = mostWhole > 1 && mostWhole > fewestWhole;
  const wholeLength = isEngineering ? magnitude - Math.floor((magnitude - 1) / mostWhole) * mostWhole : fewestWhole;
  const exponent = isZero ? 0 : magnitude - wholeLength;

  const digits = digitsOf(rounded)
    .replace(/0+$/, "")
    .padEnd(Math.max(fewestWhole + fewestPlaces, wholeLength), "0");
  const point = digits.length > wholeLength || pattern.alwaysPoint ? symbols.point : "";
  const power = (exponent < 0 ? symbols.minus : "") + String(Math.abs(exponent)).padStart(pattern.exponentDigits, "0");
  return digits.slice(0, wholeLength) + point + digits.slice(wholeLength) + symbols.exponent + power;
}
