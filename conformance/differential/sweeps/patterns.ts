import type { Dice } from "../dice";
import { expressionTrial, list, type Subject } from "../trial";
import { drawValue } from "./palette";

const DATE_PATTERNS = list`
  yyyy-MM-dd ¦ dd/MM/yyyy ¦ M/d/yy ¦ yyyyMMdd ¦ yyMMdd ¦ dd-MMM-yyyy ¦ d MMMM uuuu ¦ EEE, dd MMM yyyy ¦ EEEE MMMM d, y ¦ YYYY-MM-dd
  yyyy-MM-DD ¦ yyyyDDD ¦ yyyy-mm-dd ¦ MM/yyyy ¦ YYYY-'W'ww-e ¦ QQQ yyyy ¦ dd.MM.yyyy G ¦ yyyy[-MM[-dd]] ¦ LLL W F`;
const TIME_PATTERNS = list`
  HH:mm ¦ HH:mm:ss ¦ HHmmss ¦ hh:mm:ss ¦ h:mm a ¦ hh:mm:ss a ¦ HH:mm:ss.SSS ¦ HH:mm:ss.SSSSSS ¦ HHmmssSSS ¦ H:m:s.S ¦ kk:mm ¦ K:mm a
  HH:MM:SS ¦ HH:mm:ss.sss ¦ HH:mm:ss[.SSS] ¦ HH:mm:ss.n`;
const ZONE_PATTERNS = list`X ¦ XX ¦ XXX ¦ x ¦ xxx ¦ Z ¦ ZZZZ ¦ ZZZZZ ¦ z ¦ zzz ¦ zzzz ¦ O ¦ VV ¦ 'Z'`;
const LOCALES = list`en ¦ en-US ¦ en_GB ¦ de ¦ fr ¦ es ¦ pt-BR ¦ nl ¦ it`;
const ZONES = list`UTC ¦ GMT ¦ CET ¦ +05:30 ¦ America/New_York ¦ Europe/London ¦ Asia/Kolkata ¦ Australia/Sydney`;

function properties(dice: Dice, format: string, more = ""): string {
  return `{format: "${format}"${dice.chance(20) ? `, locale: "${dice.pick(LOCALES)}"` : ""}${more}}`;
}

function drawInstant(dice: Dice): string {
  const time = new Date(Date.UTC(1995, 0) + dice.below(35 * 365) * 86_400_000 + dice.below(86_400_000));
  return `(|${time.toISOString()}| >> "${dice.pick(ZONES)}")`;
}

/** A pattern, and the types that a text in it could be read as. */
function drawTimePattern(dice: Dice): [pattern: string, types: string[]] {
  const [date, time, zone] = [DATE_PATTERNS, TIME_PATTERNS, ZONE_PATTERNS].map((patterns) => dice.pick(patterns));
  const local = date + dice.pick([" ", "'T'"]) + time;
  return dice.pick<[string, string[]]>([
    [date, ["Date"]],
    [time, ["LocalTime", "Time"]],
    [local, ["LocalDateTime", "DateTime", "Date"]],
    [local + dice.pick(["", " "]) + zone, ["DateTime", "DateTime", "LocalDateTime", "Time"]],
  ]);
}

function drawNumberProperties(dice: Dice): string {
  const whole = dice.pick(["#", "0", "", "#,###", "#,##0", "00000", "##,##,###", "###"]);
  const fraction = dice.pick(["", ".0", ".00", ".##", ".0#", ".000###", ".", ",00"]);
  const format = dice
    .pick(list`N ¦ N ¦ N ¦ N ¦ \$N ¦ N% ¦ N EUR ¦ N;(N) ¦ +N;-N ¦ NE0`)
    .replaceAll("N", whole + fraction);
  const mode = dice.pick(list`UP ¦ DOWN ¦ HALF_UP ¦ HALF_EVEN ¦ CEILING ¦ FLOOR`);
  return properties(dice, format, dice.chance(15) ? `, roundMode: "${mode}"` : "");
}

function drawNumber(dice: Dice): string {
  const digits = (most: number): string => dice.several(1, most, () => dice.pick([..."00123455599"])).join("");
  return `hide(${dice.pick(["", "", "-"])}${Number(digits(8))}${dice.chance(70) ? `.${digits(5)}` : ""})`;
}

const ATOMS = list`
  a ¦ b ¦ . ¦ \d ¦ \w ¦ \s ¦ \W ¦ \S ¦ [a-z] ¦ [^a-zA-Z0-9] ¦ [\w.-] ¦ \. ¦ , ¦ \p{L} ¦ \p{Upper} ¦ \p{Punct} ¦ [^\x00-\x7F] ¦ (a|b) ¦ (\w)
  ([A-Z]) ¦ (\d+) ¦ (?:ab) ¦ (.*?) ¦ (?<n>o)`;
const ASSERTIONS = list`^ ¦ $ ¦ \b ¦ (?=[A-Z]) ¦ (?<=\w) ¦ (?!a) ¦ (?<!^) ¦ (?i) ¦ (?s) ¦ (?m) ¦ |`;
const REGEX_USES = list`
  TEXT matches REGEX ¦ TEXT match REGEX ¦ TEXT scan REGEX ¦ TEXT splitBy REGEX ¦ TEXT find REGEX ¦ TEXT contains REGEX
  TEXT replace REGEX with "_" ¦ TEXT replace REGEX with "<$($[-1])>"`;

function drawRegex(dice: Dice): string {
  const piece = (): string =>
    dice.chance(20) ? dice.pick(ASSERTIONS) : dice.pick(ATOMS) + dice.pick(["", "", "+", "*", "?", "{2}", "+?"]);
  return `/${dice.several(1, 3, piece).join("")}/`;
}

const BODIES: Readonly<Record<string, (dice: Dice) => string>> = {
  "writing dates": (dice) => `${drawInstant(dice)} as String ${properties(dice, drawTimePattern(dice)[0])}`,
  "reading dates"(dice) {
    const [pattern, types] = drawTimePattern(dice);
    const format = properties(dice, pattern);
    return `${drawInstant(dice)} as String ${format} as ${dice.pick(types)} ${format}${dice.pick(["", " as String"])}`;
  },
  "writing numbers": (dice) => `${drawNumber(dice)} as String ${drawNumberProperties(dice)}`,
  "reading numbers"(dice) {
    const format = drawNumberProperties(dice);
    return `${drawNumber(dice)} as String ${format} as Number ${dice.chance(80) ? format : drawNumberProperties(dice)}`;
  },
  arithmetic(dice) {
    const operator = (): string => dice.pick(["+", "-", "*", "/", "mod"]);
    const result = `((${drawNumber(dice)} ${operator()} ${drawNumber(dice)}) ${operator()} ${drawNumber(dice)})`;
    return dice
      .pick(list`N ¦ N ¦ N pow 3 ¦ round(N * 100) / 100 ¦ sqrt(abs(N)) ¦ N as String ¦ N * 1000`)
      .replace("N", result);
  },
  regexes: (dice) =>
    dice
      .pick(REGEX_USES)
      .replace("TEXT", () => drawValue(dice, ["String"], ["Spelled"]))
      .replace("REGEX", () => drawRegex(dice)),
};

export const patterns: Subject[] = Object.entries(BODIES).map(([name, drawBody]) => ({
  name,
  draw: (dice) => expressionTrial(dice, drawBody(dice)),
}));
