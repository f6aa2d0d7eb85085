import { cannotCoerce } from "../cannot-coerce";
import { propertyText } from "../convert";
import { isNumber, toInteger } from "../number";
import type { StoredObject } from "../object/object";
import type { Kind, Plain } from "../value";
import { parseMoment } from "./iso";
import { parsePeriod } from "./iso-period";
import { Moment } from "./moment";
import { fromEpoch, toNumber } from "./numbers";
import { formatWithPattern, parseWithPattern } from "./pattern";
import { reasonOf, reportedReasonOf } from "./problem";
import { zoneNamed } from "./regions";
import { Temporal } from "./temporal";
import { offsetZone, UTC } from "./zone";

/** `value as target {…properties}`, where the value or the target is temporal and the target is not String. */
export function convert(value: Plain, target: Kind, properties: StoredObject): Plain | undefined {
  try {
    if (typeof value === "string") return fromText(value, target, properties);
    if (isNumber(value)) {
      return target === "DateTime" ? fromEpoch(toInteger(value), propertyText(properties, "unit")) : undefined;
    }
    if (!(value instanceof Temporal)) return undefined;
    if (value.kind === target) return value;
    if (target === "Number") return toNumber(value, propertyText(properties, "unit"));
    return value instanceof Moment ? narrow(value, target) : undefined;
  } catch (error) {
    // The reference engine gives no reason for a text that it read without a format.
    const isUnformatted = typeof value === "string" && properties.get("format") === undefined;
    throw cannotCoerce(value, target, reasonOf(error), isUnformatted ? "" : reportedReasonOf(error));
  }
}

/** `value as String {…properties}` */
export function format(value: Temporal, properties: StoredObject): string {
  const pattern = value instanceof Moment ? propertyText(properties, "format") : undefined;
  if (pattern === undefined) return value.toString();
  try {
    return formatWithPattern(value as Moment, pattern, propertyText(properties, "locale"));
  } catch (error) {
    throw cannotCoerce(value, "String", reasonOf(error));
  }
}

function fromText(text: string, target: Kind, properties: StoredObject): Temporal | undefined {
  if (target === "Period") return parsePeriod(text);
  const zone = target === "TimeZone" ? zoneNamed(text) : undefined;
  if (zone) return zone;
  const pattern = properties.isEmpty || target === "TimeZone" ? undefined : propertyText(properties, "format");
  if (pattern === undefined) {
    const moment = parseMoment(text);
    return moment && narrow(moment, target);
  }
  const options = { locale: propertyText(properties, "locale"), mode: propertyText(properties, "mode") };
  return parseWithPattern(text, pattern, target, options);
}

/** Drops the parts that the target lacks. Only a missing zone is made up, as UTC. */
function narrow(moment: Moment, target: Kind): Temporal | undefined {
  if (moment.kind === target) return moment;
  const { date, time, zone, offset } = moment;
  if (time === undefined) return undefined;
  switch (target) {
    case "Date":
      return date && new Moment(date);
    case "LocalDateTime":
      return date && new Moment(date, time);
    case "DateTime":
      return date && new Moment(date, time, UTC);
    case "LocalTime":
      return new Moment(undefined, time);
    case "Time":
      return new Moment(undefined, time, offsetZone(offset), offset);
    case "TimeZone":
      return zone && offsetZone(offset);
    default:
      return undefined;
  }
}
