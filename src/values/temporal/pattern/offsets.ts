import type { Moment } from "../moment";
import { offsetOfParts, offsetParts } from "../zone";
import type { Element } from "./element";
import type { DateLocale } from "./locale";
import type { Reading } from "./reading";

/** By the number of letters, less one: `+01[30]`, `+0130`, `+01:30`, `+0130[15]`, `+01:30[:15]`. */
const SHAPES = [
  /([+-])(\d\d)(\d\d)?/y,
  /([+-])(\d\d)(\d\d)/y,
  /([+-])(\d\d):(\d\d)/y,
  /([+-])(\d\d)(\d\d)(\d\d)?/y,
  /([+-])(\d\d):(\d\d)(?::(\d\d))?/y,
];

/** Reads an offset of the given shape, and moves past it. */
export function readOffset(reading: Reading, shape = SHAPES[4]): number | undefined {
  const parts = reading.peek(shape);
  if (!parts) return undefined;
  const offset = offsetOfParts(parts[1], parts[2], parts[3], parts[4]);
  if (offset !== undefined) reading.position += parts[0].length;
  return offset;
}

function acceptOffset(reading: Reading, offset: number | undefined): boolean {
  if (offset === undefined || (reading.offset ?? offset) !== offset) return false;
  reading.offset = offset;
  return true;
}

/** `X`, `x` and `Z` */
export class Offset implements Element {
  readonly needs = "offset";

  constructor(
    private readonly letters: number,
    private readonly zeroIsZ: boolean,
  ) {}

  format({ offset }: Moment): string {
    if (offset === 0 && this.zeroIsZ) return "Z";
    const [sign, hours, minutes, seconds] = offsetParts(offset);
    const { letters } = this;
    if (letters === 1) return sign + hours + (minutes === "00" ? "" : minutes);
    const colon = letters % 2 === 1 ? ":" : "";
    return sign + hours + colon + minutes + (letters > 3 && seconds !== "00" ? colon + seconds : "");
  }

  read(reading: Reading): boolean {
    if (!this.zeroIsZ || !reading.sees("Z")) {
      return acceptOffset(reading, readOffset(reading, SHAPES[this.letters - 1]));
    }
    reading.position++;
    return acceptOffset(reading, 0);
  }
}

const SHORT_GMT_SHAPE = /([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?/y;

/** `GMT+8`, or in full `GMT+08:00`. */
export class GmtOffset implements Element {
  readonly needs = "offset";

  constructor(private readonly full: boolean) {}

  format({ offset }: Moment, { gmt }: DateLocale): string {
    if (offset === 0) return gmt;
    const [sign, hours, minutes, seconds] = offsetParts(offset);
    const showsSeconds = seconds !== "00";
    const showsMinutes = showsSeconds || this.full || minutes !== "00";
    const rest = (showsMinutes ? `:${minutes}` : "") + (showsSeconds ? `:${seconds}` : "");
    return `${gmt}${sign}${this.full ? hours : Number(hours)}${rest}`;
  }

  read(reading: Reading): boolean {
    if (!reading.sees(reading.locale.gmt)) return false;
    reading.position += reading.locale.gmt.length;
    if (!reading.sees("+") && !reading.sees("-")) return acceptOffset(reading, 0);
    return acceptOffset(reading, readOffset(reading, this.full ? undefined : SHORT_GMT_SHAPE));
  }
}
