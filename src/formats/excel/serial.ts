// A workbook holds a date as a serial: the days since its epoch, with the time of day as the fraction.
import { decimalOf, EMPTY_OBJECT, type Moment, type Plain, temporals } from "../../values";

/** What a number format shows of a serial. */
export type DateStyle = "Date" | "LocalDateTime" | "LocalTime" | "Period";

const MILLIS_PER_DAY = 86_400_000;
const UNIX_EPOCH_IN_1900 = 25_569;
const UNIX_EPOCH_IN_1904 = 24_107;
/** The 1900 system counts a 29 February 1900 that never was, so the serials below it are one day off. */
const FALSE_LEAP_DAY = 60;
const YEAR_10000 = 2_958_466;

/** To the millisecond, as Excel keeps time. No part of the value is dropped because its format hides it. */
export function fromSerial(serial: number, style: DateStyle, from1904: boolean): Plain | undefined {
  if (Math.abs(serial) >= YEAR_10000) return undefined;
  const millis = Math.round(serial * MILLIS_PER_DAY);
  if (style === "Period") return temporals().durationOf(decimalOf(millis, 3));
  const isEarly = serial > 0 && serial < FALSE_LEAP_DAY;
  const epoch = from1904 ? UNIX_EPOCH_IN_1904 : UNIX_EPOCH_IN_1900 - Number(isEarly);
  const fits = style === "Date" ? millis % MILLIS_PER_DAY === 0 : millis >= 0 && millis < MILLIS_PER_DAY;
  const moment = temporals().fromEpochMillis(millis - epoch * MILLIS_PER_DAY);
  return temporals().convert(moment, fits ? style : "LocalDateTime", EMPTY_OBJECT);
}

/** What the moment's clock shows, in the 1900 system; `undefined` outside the years 1900 to 9999. */
export function toSerial(moment: Moment): number | undefined {
  const millis = moment.localSecond * 1000 + Math.floor(moment.nano / 1e6);
  if (!moment.date) return millis / MILLIS_PER_DAY;
  const serial = (millis + UNIX_EPOCH_IN_1900 * MILLIS_PER_DAY) / MILLIS_PER_DAY;
  const counted = serial < FALSE_LEAP_DAY + 1 ? serial - 1 : serial;
  return counted >= 1 && counted < YEAR_10000 ? counted : undefined;
}
