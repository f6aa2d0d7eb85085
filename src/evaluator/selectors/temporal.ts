import {
  convert,
  isNumber,
  type Kind,
  type Num,
  type Plain,
  Temporal,
  temporals,
  toDouble,
  unlessUncoercible,
  type Value,
} from "../../values";

const KINDS_WITH_FIELDS: readonly Kind[] = ["DateTime", "LocalDateTime", "Date", "Time", "LocalTime", "Period"];

/** The reference engine reads any number below this as seconds, up to a later year than Weft has. */
const END_OF_TIME = 31_556_889_832_780_800;

/** The date, time or period whose field `name` is asked for, if `target` is or coerces to one. */
export function temporalHolding(target: Plain, name: string): Temporal | undefined {
  const temporal = typeof target === "string" || isNumber(target) ? readTemporal(target) : target;
  if (temporal instanceof Temporal) return temporal.kind === "TimeZone" ? undefined : temporal;
  if (!isNumber(target) || Math.abs(toDouble(target)) >= END_OF_TIME) return undefined;
  // For a field that no instant has, as in `longId.name`, any instant will do.
  const epoch = temporals().fromEpochMillis(0);
  return temporals().field(epoch, name) === undefined ? epoch : undefined;
}

function readTemporal(value: string | Num): Value | undefined {
  if (typeof value === "string" && !/\d/.test(value)) return undefined;
  for (const kind of KINDS_WITH_FIELDS) {
    const temporal = unlessUncoercible(() => convert(value, kind));
    if (temporal !== undefined) return temporal;
  }
  return undefined;
}
