import { IsoFields, LocalDate, Year } from "@js-joda/core";
import { ZERO } from "../number/decimal";
import { Moment } from "./moment";
import { problem } from "./problem";
import { zoneWithId } from "./regions";
import { fractionNanos, nanoOfDay } from "./units";
import { offsetOfParts, offsetZone } from "./zone";

const YEAR = String.raw`(\d{4}|\+\d{5,9}|-\d{4,9})`;
const DATE = String.raw`${YEAR}-(\d\d)-(\d\d)`;
const TIME = String.raw`(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{0,9}))?)?`;
const OFFSET = String.raw`Z|[+-]\d\d:\d\d(?::\d\d)?`;

const PLAIN_DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_AND_TIME = new RegExp(String.raw`^${DATE}(?:T${TIME}(?:(${OFFSET}|[+-]\d\d)(?:\[(.+)\])?)?)?$`, "i");
const TIME_ALONE = new RegExp(`^${TIME}(${OFFSET})?$`, "i");
const ORDINAL_OR_WEEK_DATE = new RegExp(String.raw`^${YEAR}-(?:(\d{3})|W(\d\d)-(\d))(?:${OFFSET})?$`, "i");

/** ISO 8601 text as the kind that it spells. Text of another shape gives `undefined`; a part out of range throws. */
export function parseMoment(text: string): Moment | undefined {
  if (PLAIN_DATE.test(text)) {
    const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
    return new Moment(LocalDate.of(year, twoDigitsAt(text, 5), twoDigitsAt(text, 8)));
  }
  return parseDateAndTime(text) ?? parseTimeAlone(text) ?? parseOrdinalOrWeekDate(text);
}

function twoDigitsAt(text: string, index: number): number {
  return (text.charCodeAt(index) - ZERO) * 10 + text.charCodeAt(index + 1) - ZERO;
}

function parseDateAndTime(text: string): Moment | undefined {
  const parts = DATE_AND_TIME.exec(text);
  if (!parts) return undefined;
  const [, year, month, day, hour, minute, second, fraction, offset, region] = parts;
  const date = LocalDate.of(Number(year), Number(month), Number(day));
  if (hour === undefined) return new Moment(date);
  const moment = withOffset(date, timeOfParts(hour, minute, second, fraction), offset);
  if (region === undefined) return moment;
  const zone = zoneWithId(region);
  if (!zone) throw problem(`There is no time zone ${region}`);
  return Moment.atInstant(moment.epochSecond, moment.nano, zone);
}

function parseTimeAlone(text: string): Moment | undefined {
  const parts = TIME_ALONE.exec(text);
  return parts ? withOffset(undefined, timeOfParts(parts[1], parts[2], parts[3], parts[4]), parts[5]) : undefined;
}

function parseOrdinalOrWeekDate(text: string): Moment | undefined {
  const parts = ORDINAL_OR_WEEK_DATE.exec(text);
  if (!parts) return undefined;
  const [year, dayOfYear, week, weekday] = parts.slice(1).map(Number);
  if (parts[2] !== undefined) return new Moment(Year.of(year).atDay(dayOfYear));
  const inFirstWeek = LocalDate.of(year, 1, 4);
  const date = inFirstWeek.plusDays((week - 1) * 7 + weekday - inFirstWeek.dayOfWeek().value());
  if (weekday < 1 || weekday > 7 || date.get(IsoFields.WEEK_BASED_YEAR) !== year) throw problem("There is no such day");
  return new Moment(date);
}

function timeOfParts(hour: string, minute: string, second = "0", fraction?: string): number {
  return checkedTime(Number(hour), Number(minute), Number(second), fractionNanos(fraction));
}

export function checkedTime(hour: number, minute: number, second: number, nano: number): number {
  if (Math.min(hour, minute, second) < 0 || hour > 23 || minute > 59 || second > 59) {
    throw problem(`No time of day has hour ${hour}, minute ${minute} and second ${second}`);
  }
  return nanoOfDay(hour, minute, second, nano);
}

function withOffset(date: LocalDate | undefined, time: number, text: string | undefined): Moment {
  if (text === undefined) return new Moment(date, time);
  const offset = text.length === 1 ? 0 : offsetOfParts(text[0], text.slice(1, 3), text.slice(4, 6), text.slice(7));
  if (offset === undefined) throw problem(`The offset ${text} is out of range`);
  return new Moment(date, time, offsetZone(offset), offset);
}
