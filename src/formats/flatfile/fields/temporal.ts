import { convert, objectOf, type Plain, Temporal, temporals, unlessUncoercible } from "../../../values";
import { type Codec, fit, type Justification, rawOfText, textOfRaw, wrongKind } from "./codec";

const KINDS = { Date: "Date", Time: "LocalTime", DateTime: "LocalDateTime" } as const;

type TemporalType = keyof typeof KINDS;

interface TemporalFormat {
  readonly type: TemporalType;
  readonly length: number;
  readonly justify: Justification;
  readonly pattern: string;
  readonly locale: string | undefined;
}

const DATE_PATTERNS = ["yyMMdd", "yyyyMMdd", "yyyy-MM-dd"];
const TIME_PATTERNS = ["HHmm", "HHmmss", "HHmmssS", "HHmmssSS", "HHmmssSSS"];
const DEFAULT_PATTERNS = {
  Date: DATE_PATTERNS,
  Time: TIME_PATTERNS,
  DateTime: ["", ...TIME_PATTERNS].map((time) => `yyyyMMdd${time}`),
};

export function defaultPattern(type: TemporalType, length: number): string | undefined {
  return DEFAULT_PATTERNS[type].find((pattern) => pattern.length === length);
}

/** What a pattern may leave out: the letters that would give it, and the pattern and text that stand in. */
const DATE_PARTS = [
  { letters: /[yuY]/, pattern: "uuuu", text: "1970" },
  { letters: /[MLDw]/, pattern: "MM", text: "01" },
  { letters: /[dDw]/, pattern: "dd", text: "01" },
];
const TIME_PARTS = [{ letters: /[HhkKAN]/, pattern: "HH", text: "00" }];
const PARTS = { Date: DATE_PARTS, Time: TIME_PARTS, DateTime: [...DATE_PARTS, ...TIME_PARTS] };

export function temporalCodec({ type, length, justify, pattern, locale }: TemporalFormat): Codec {
  const expects = `a ${type} in the pattern ${pattern}`;
  const omitted = PARTS[type].filter(({ letters }) => !letters.test(pattern.replace(/'[^']*'/g, "")));
  const completion = omitted.map((part) => ` ${part.text}`).join("");
  const completed = withPlainYears(pattern) + omitted.map((part) => ` ${part.pattern}`).join("");
  // Any other mode would read 30 February as the 28th.
  const reading = objectOf({ format: completed, locale, mode: "STRICT" });
  const writing = objectOf({ format: pattern, locale });
  const parse = (text: string): Plain | undefined =>
    unlessUncoercible(() => convert(text.trim() + completion, KINDS[type], reading));
  const toTemporal = (value: Plain): Plain | undefined => {
    if (typeof value === "number") return parse(String(value).padStart(pattern.length, "0"));
    if (typeof value !== "string") return value;
    return parse(value) ?? fromIso(value, KINDS[type]) ?? fromIso(value, "LocalDateTime") ?? fromIso(value, "Date");
  };
  return {
    family: type === "Time" ? "other" : "date",
    expects,
    read: (raw, dialect) => parse(textOfRaw(raw, dialect) ?? ""),
    write(value, dialect) {
      const temporal = toTemporal(value);
      const text = temporal instanceof Temporal && unlessUncoercible(() => temporals().format(temporal, writing));
      if (!text) throw wrongKind(value, expects);
      return fit(rawOfText(text, dialect), length, justify, value);
    },
  };
}

function fromIso(text: string, kind: (typeof KINDS)[TemporalType]): Plain | undefined {
  return unlessUncoercible(() => convert(text, kind));
}

/** Strict parsing takes `y` for the year of an era, and then asks which era. */
function withPlainYears(pattern: string): string {
  return pattern.includes("G") ? pattern : pattern.replace(/'[^']*'|y/g, (part) => (part === "y" ? "u" : part));
}
