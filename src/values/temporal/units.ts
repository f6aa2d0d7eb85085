export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 24 * SECONDS_PER_HOUR;
export const NANOS_PER_MILLI = 1e6;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_MINUTE = 60 * NANOS_PER_SECOND;
export const NANOS_PER_HOUR = 60 * NANOS_PER_MINUTE;
export const NANOS_PER_DAY = 24 * NANOS_PER_HOUR;

/** The remainder that has the divisor's sign. */
export function floorMod(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

/** The quotient rounded towards zero, and never -0. */
export function quotient(dividend: number, divisor: number): number {
  return Math.trunc(dividend / divisor) + 0;
}

export function nanoOfDay(hour: number, minute: number, second: number, nano: number): number {
  return hour * NANOS_PER_HOUR + minute * NANOS_PER_MINUTE + second * NANOS_PER_SECOND + nano;
}

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : String(value);
}

/** `.25` for a quarter of a second, and nothing for none. */
export function fractionText(nanos: number): string {
  return nanos === 0 ? "" : `.${String(nanos).padStart(9, "0").replace(/0+$/, "")}`;
}

/** The nanoseconds that the digits after a decimal point stand for. */
export function fractionNanos(digits = ""): number {
  return digits === "" ? 0 : Number(digits) * 10 ** (9 - digits.length);
}
