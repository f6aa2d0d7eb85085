import { DatePeriod, Duration, type Period } from "./period";
import { fractionNanos, SECONDS_PER_DAY, SECONDS_PER_HOUR } from "./units";

const AMOUNT = String.raw`([+-]?\d+)`;
const DATE_PERIOD = new RegExp(`^([+-]?)P(?=.)(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?$`, "i");
const DURATION = new RegExp(
  String.raw`^([+-]?)P(?:${AMOUNT}D)?T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}(?:[.,](\d{0,9}))?S)?$`,
  "i",
);

export function parsePeriod(text: string): Period | undefined {
  const isDuration = text.includes("T");
  const parts = (isDuration ? DURATION : DATE_PERIOD).exec(text);
  if (!parts) return undefined;
  const amounts = parts.slice(2, 6).map((amount) => Number(amount ?? 0) + 0);
  const nanos = fractionNanos(parts[6]) * (parts[5]?.startsWith("-") ? -1 : 1);
  const period = isDuration ? durationOfAmounts(amounts, nanos) : datePeriodOfAmounts(amounts);
  return parts[1] === "-" ? period.negated() : period;
}

function durationOfAmounts([days, hours, minutes, seconds]: number[], nanos: number): Period {
  return new Duration(days * SECONDS_PER_DAY + hours * SECONDS_PER_HOUR + minutes * 60 + seconds, nanos);
}

function datePeriodOfAmounts([years, months, weeks, days]: number[]): Period {
  return new DatePeriod(years, months, weeks * 7 + days);
}
