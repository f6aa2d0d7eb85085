// JavaScript's functions may miss the nearest double by one, differently in each runtime, and DataWeave prints every
// digit. Java's all but never miss it, so these find it too, in fixed point.

const BITS = 128n;
const ONE = 1n << BITS;
const FIXED_SCALE = 2 ** Number(BITS);
/** Beyond these sizes fixed point has too few bits to improve on JavaScript's answer. */
const SMALLEST_ANGLE = 1e-9;
const LARGEST_ANGLE = 1e18;
const FULL_TURN = (6283185307179586476925286766559005768394n << BITS) / 10n ** 39n;
const LOG_2 = (693147180559945309417232121458176568076n << BITS) / 10n ** 39n;
const LOG_10 = (2302585092994045684017991454684364207601n << BITS) / 10n ** 39n;

export function nearestPower(base: number, exponent: number): number {
  const estimate = base ** exponent;
  if (!hasLogarithm(base) || !hasLogarithm(estimate)) return estimate;
  const relativeError = times(toFixed(exponent), logarithm(base)) - logarithm(estimate);
  return estimate + estimate * fromFixed(relativeError);
}

export function nearestLog(double: number): number {
  return hasLogarithm(double) ? fromFixed(logarithm(double)) : Math.log(double);
}

export function nearestLog10(double: number): number {
  return hasLogarithm(double) ? fromFixed(over(logarithm(double), LOG_10)) : Math.log10(double);
}

export function nearestSin(angle: number): number {
  return isOrdinary(angle) ? fromFixed(taylorSeries(angle, 1n)) : Math.sin(angle);
}

export function nearestCos(angle: number): number {
  return isOrdinary(angle) ? fromFixed(taylorSeries(angle, 0n)) : Math.cos(angle);
}

export function nearestTan(angle: number): number {
  return isOrdinary(angle) ? fromFixed(over(taylorSeries(angle, 1n), taylorSeries(angle, 0n))) : Math.tan(angle);
}

function hasLogarithm(double: number): boolean {
  return double > 0 && double < 2 ** 1023;
}

function isOrdinary(angle: number): boolean {
  return Math.abs(angle) > SMALLEST_ANGLE && Math.abs(angle) < LARGEST_ANGLE;
}

/** ln(m × 2^n) = n ln 2 + 2 artanh((m - 1) / (m + 1)) */
function logarithm(double: number): bigint {
  const twos = Math.round(Math.log2(double));
  const mantissa = toFixed(double / 2 ** twos);
  const ratio = over(mantissa - ONE, mantissa + ONE);
  const square = times(ratio, ratio);
  let sum = 0n;
  for (let power = ratio, order = 1n; power !== 0n; power = times(power, square), order += 2n) sum += power / order;
  return BigInt(twos) * LOG_2 + 2n * sum;
}

/** The cosine's series starts at order 0, and the sine's at 1. */
function taylorSeries(angle: number, firstOrder: 0n | 1n): bigint {
  const reduced = toFixed(angle) % FULL_TURN;
  const square = times(reduced, reduced);
  let sum = 0n;
  for (let term = firstOrder === 0n ? ONE : reduced, order = firstOrder; term !== 0n; order += 2n) {
    sum += term;
    term = -times(term, square) / ((order + 1n) * (order + 2n));
  }
  return sum;
}

function toFixed(double: number): bigint {
  return BigInt(Math.trunc(double * FIXED_SCALE));
}

function fromFixed(fixed: bigint): number {
  return Number(fixed) / FIXED_SCALE;
}

function times(left: bigint, right: bigint): bigint {
  return (left * right) / ONE;
}

function over(dividend: bigint, divisor: bigint): bigint {
  return (dividend << BITS) / divisor;
}
