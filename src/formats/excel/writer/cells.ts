import {
  Binary,
  compareNumbers,
  describeValue,
  fromDouble,
  isInteger,
  isNumber,
  type Moment,
  type Num,
  plain,
  Temporal,
  toDouble,
  type Value,
} from "../../../values";
import { writtenText } from "../../common/written-text";
import { Unwritable } from "../../unwritable";
import { escapeText } from "../escape";
import { toSerial } from "../serial";
import { DATE_STYLES } from "./parts";

const LONGEST_TEXT = 32_767;
const AS_TEXT = "Write it `as String`";

/** The XML of a cell; none for null. A string is always text, whatever it starts with. */
export function cellXml(annotated: Value, address: string, onDroppedZone: () => void): string {
  const value = plain(annotated);
  if (value === null) return "";
  if (typeof value === "string") return textCell(value, address);
  if (typeof value === "boolean") return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (isNumber(value)) return `<c r="${address}"><v>${doubleOf(value)}</v></c>`;
  if (value instanceof Binary) throw new Unwritable("An Excel cell cannot hold a Binary");
  if (!(value instanceof Temporal) || value.kind === "Period" || value.kind === "TimeZone") {
    return textCell(writtenText(annotated, "An Excel cell"), address);
  }
  const moment = value as Moment;
  if (moment.zone) onDroppedZone();
  return dateCell(moment, address);
}

function textCell(text: string, address: string): string {
  if (text.length > LONGEST_TEXT) {
    throw new Unwritable(`An Excel cell holds ${LONGEST_TEXT} characters, and this text has ${text.length}`);
  }
  const space = /^\s|\s$|[\n\t]/.test(text) ? ' xml:space="preserve"' : "";
  return `<c r="${address}" t="inlineStr"><is><t${space}>${escapeText(text)}</t></is></c>`;
}

function dateCell(moment: Moment, address: string): string {
  const serial = toSerial(moment);
  if (serial === undefined) {
    throw new Unwritable(`Excel's dates run from 1900 to 9999, and so leave out ${describeValue(moment)}. ${AS_TEXT}`);
  }
  const { date, dateAndTime, time } = DATE_STYLES;
  const style = moment.time === undefined ? date : moment.date ? dateAndTime : time;
  return `<c r="${address}" s="${style}"><v>${serial}</v></c>`;
}

/** A fraction is rounded to a double. A whole number is often an identifier, so it must keep every digit. */
function doubleOf(number: Num): number {
  if (typeof number === "number") return number;
  const double = toDouble(number);
  if (Number.isFinite(double) && (!isInteger(number) || compareNumbers(fromDouble(double), number) === 0)) {
    return double;
  }
  throw new Unwritable(`An Excel number cannot hold all the digits of ${describeValue(number)}. ${AS_TEXT}`);
}
