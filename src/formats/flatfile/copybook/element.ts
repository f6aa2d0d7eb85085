import type { Entry } from "./entry";
import type { Report } from "./report";

/** The keys of an element that its PICTURE and USAGE decide. A key that is `undefined` is not printed. */
export interface ElementType {
  readonly type: string;
  readonly length: number;
  readonly usage?: "U";
  readonly format?: Readonly<Record<string, string | number | boolean | undefined>>;
}

interface NumericPicture {
  readonly signed: boolean;
  readonly digits: number;
  readonly implicit: number | undefined;
}

const SYMBOLS = /^(?:[AXNG9SVPZB0/,.+*$€£E-]|CR|DB)+$/;
const NUMERIC = /^S?(?:9+V?9*|V9+|V?P+9+|9+P+V?)$/;

/** Sizes are those of IBM's compilers. The entry has inherited the USAGE and SIGN of its groups. */
export function elementType(entry: Entry, report: Report): ElementType {
  const { storage = { is: "display" }, name, line } = entry;
  const skipped = (length: number): ElementType => {
    report.warn(line, `No element type reads the USAGE of ${name}, so its ${length} bytes are passed over`);
    return { type: "Binary", length, usage: "U" };
  };
  if (storage.is === "opaque") return skipped(storage.length);
  const symbols = expandPicture(entry, report);
  const positions = symbols.replace(/[SVP]/g, "").length;
  if (storage.is === "national" || /[NG]/.test(symbols)) return skipped(positions * 2);
  if (storage.is === "compact" && /^X+$/.test(symbols)) {
    return { type: "Binary", length: positions, format: { signed: false } };
  }
  if (!NUMERIC.test(symbols)) {
    if (storage.is !== "display") throw report.error(line, `The USAGE of ${name} needs a picture of 9, S, V and P`);
    if (!/^[AX9]+$/.test(symbols)) report.warn(line, `The edited picture ${entry.picture} of ${name} is taken as text`);
    const isRightJustified = entry.justified || /^[^AX]*[Z*$+-]/.test(symbols);
    return { type: "String", length: positions, format: { justify: isRightJustified ? "RIGHT" : undefined } };
  }
  const picture = numericPicture(symbols);
  const { signed, digits, implicit } = picture;
  switch (storage.is) {
    case "display":
      return displayType(picture, entry);
    case "packed":
      return { type: "Packed", length: (digits >> 1) + 1, format: { digits, implicit, signed } };
    case "signless":
      return skipped(signed ? (digits >> 1) + 1 : (digits + 1) >> 1);
    case "compact":
      return { type: "Binary", length: Math.ceil((digits * Math.log2(10)) / 8), format: { implicit, signed } };
    default: {
      const format = { digits: storage.is === "binary" ? digits : undefined, implicit, signed };
      return { type: "Binary", length: digits <= 4 ? 2 : digits <= 9 ? 4 : 8, format };
    }
  }
}

function expandPicture({ picture, name, line }: Entry, report: Report): string {
  if (picture === undefined) throw report.error(line, `${name} has neither a PICTURE nor entries under it`);
  const symbols = picture.replace(/(.)\((\d{1,7})\)/g, (_, symbol: string, count: string) => symbol.repeat(+count));
  if (SYMBOLS.test(symbols.replace(/(.)\1+/g, "$1"))) return symbols;
  throw report.error(line, `The picture ${picture} of ${name} is not valid`);
}

/** Each P stands for a zero between the digits and the point. */
function numericPicture(symbols: string): NumericPicture {
  const count = (part: string, symbol: string): number => part.split(symbol).length - 1;
  const [digits, zeros] = [count(symbols, "9"), count(symbols, "P")];
  const scaled = symbols.includes("P9") ? zeros + digits : -zeros;
  const implicit = zeros > 0 ? scaled : count(symbols.split("V")[1] ?? "", "9");
  return { signed: symbols[0] === "S", digits, implicit: implicit || undefined };
}

function displayType({ signed, digits, implicit }: NumericPicture, { sign }: Entry): ElementType {
  const place = sign?.leading ? "ALWAYS_LEFT" : "ALWAYS_RIGHT";
  if (signed && !sign?.separate) return { type: "Zoned", length: digits, format: { implicit, sign: place } };
  const format = { justify: "ZEROES", implicit, sign: signed ? place : "UNSIGNED" };
  return { type: implicit ? "Decimal" : "Integer", length: digits + Number(signed), format };
}
