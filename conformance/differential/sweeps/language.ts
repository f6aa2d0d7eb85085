import { expressionTrial, list, type Subject } from "../trial";
import { ANY, drawValue, MOMENTS, PALETTE } from "./palette";

const GROUPS: Readonly<Record<string, readonly string[]>> = {
  Any: ANY,
  Moment: MOMENTS,
  Numeric: ["Number", "Number", "Huge", "Spelled"],
  Text: ["String", "Spelled", "Key", "Number"],
  Tree: ["Object", "Object", "Array"],
  Sequence: ["Array", "Array", "String", "Range", "Object"],
};

/** Each `«Sort»` in the template is filled from the palette; `«A B»` is either. */
function sweep(template: string): Subject {
  const sortsIn = (hole: string): string[] => hole.split(" ").flatMap((sort) => GROUPS[sort] ?? sort);
  return {
    name: template,
    draw: (dice) =>
      expressionTrial(
        dice,
        template.replace(/«(.*?)»/g, (_, hole: string) => drawValue(dice, sortsIn(hole))),
      ),
  };
}

const ALIKE = list`Numeric ¦ Text ¦ Moment Spelled ¦ Period TimeZone Boolean Spelled ¦ Any`;
const relations = list`== ¦ != ¦ ~= ¦ < ¦ <= ¦ > ¦ >=`.flatMap((operator) =>
  ALIKE.map((sorts) => `«${sorts}» ${operator} «${sorts}»`),
);

export const operators = [
  ...relations,
  ...list`
    «Numeric» + «Numeric» ¦ «Numeric» - «Numeric» ¦ «Numeric» * «Numeric» ¦ «Numeric» / «Numeric» ¦ -«Numeric»
    «Array» + «Any» ¦ «Array» - «Any» ¦ «Object» - «Text» ¦ «Array» << «Any» ¦ «Any» >> «Array»
    «Moment Spelled» + «Period» ¦ «Period» + «Moment» ¦ «Moment» - «Period» ¦ «Moment» - «Moment Spelled»
    «DateTime LocalDateTime Spelled» >> «TimeZone Spelled» ¦ «Tree» == «Tree» ¦ «Tree» ~= «Tree»
    «Boolean» and «Boolean» ¦ «Boolean» or «Boolean» ¦ not «Boolean» ¦ !«Boolean» ¦ if («Boolean») «Any» else «Any»
    «Any» default «Any» ¦ («Any» + «Any») default 0 ¦ («Any» ++ «Any») default 0 ¦ («Any» as Number) default 0
    «Any».a default 0 ¦ («Any» > «Any») default 0 ¦ («Any» map $ + 1) default 0 ¦ «Any» <~ «Object» ¦ "<$(«Any»)>"
    {(hide([«Text Any»])[0]): 1} ¦ {(«Tree»)} ¦ {a @((«Tree»)): 1} ¦ {a @(b: «Any»): 1} ¦ {(a: 1) if «Boolean»} ¦ [(1) if «Boolean»]
    [«Any» ~ «Array»] ¦ {a: «Any» ~ «Object»} ¦ {a: «Any»} ¦ «Function»(«Any»)
    «Any» match { case 1 -> "one" case "a" -> "a" case true -> "yes" case null -> "null" else -> $ }
    «Any» match { case [] -> 0 case {} -> 1 case [head ~ tail] -> [tail, head] case {k: v ~ rest} -> [k, v, rest] else -> 2 }
    «Text» match { case parts matches /(\w)(.*)/ -> parts else -> 0 }
    «Tree» update { case .a -> «Any» } ¦ «Tree» update { case old at .a.b! -> [old] } ¦ «Tree» update { case [«Number»] -> [$] }
    «Tree» update { case .*a -> $$ case .b if ($ == 1) -> 0 } ¦ «Tree» update { case .a.@id -> «Any» } ¦ «Tree» update { case .@a -> 0 }
    «Tree» update { case ."$(«Text»)"! -> 0 } ¦ «Tree» update { case .a[0].b -> 0 case .n#b -> 1 }
    ((x: String) -> x)(«Any») ¦ ((x: Number) -> x)(«Numeric») ¦ ((x: Array) -> x)(«Sequence») ¦ ((x: Date) -> x)(«Moment Spelled»)
    do { var x: String = «Text» --- x } ¦ do { fun f(x): Number = x --- f(«Numeric») }
    do { fun f(x: Number) = 1 fun f(x: String) = 2 fun f(x: Object) = 3 fun f(x: Null) = 4 --- f(«Any») }
    try(() -> «Any» as Number).error.kind ¦ try(() -> «Any» + «Any»).error.kind ¦ try(() -> «Any».a!).error.kind
    try(() -> «Text Null» as Number).error.message ¦ try(() -> «Text Null» as Date).error.message`,
].map(sweep);

const BY_NAME = list`
  .a ¦ .b ¦ ."x y" ¦ .a.b ¦ .*a ¦ .*b ¦ .&a ¦ ..a ¦ ..b ¦ ..*b ¦ ..&b ¦ .. ¦ .n#a ¦ .*n#a ¦ ..n#a ¦ .a? ¦ .a! ¦ .*a? ¦ ..b? ¦ .a.b?
  .@ ¦ .@id ¦ .a.@ ¦ .a.@id ¦ .*a.@id ¦ ..@id ¦ .a.@id? ¦ .a.@n#id ¦ .a.*@id ¦ .a.# ¦ .*a.# ¦ .*a[0].@id ¦ [0].@id ¦ ..b.@id
  [«Text»] ¦ [*"$(«Text»)"] ¦ [&«Text»] ¦ .a[@"$(«Text»)"] ¦ ."$(«Text»)" ¦ [«Text»]? ¦ [?($ == 1)] ¦ [?($.a? default false)] ¦ .a[?($ != 1)]`;
const BY_POSITION = list`[0] ¦ [-1] ¦ [«Numeric»] ¦ [«Range»] ¦ [«Number» to «Number»] ¦ [1]? ¦ [1]! ¦ [0][0] ¦ [«Any»]`;
const OF_TIMES = list`
  year ¦ month ¦ day ¦ hour ¦ minutes ¦ seconds ¦ milliseconds ¦ nanoseconds ¦ quarter ¦ dayOfWeek ¦ dayOfYear
  offsetSeconds ¦ timezone ¦ years ¦ months ¦ days ¦ hours ¦ secs`;

export const selectors = [
  ...[...BY_NAME, ...BY_POSITION].map((selector) => `«Tree Null».b${selector}`),
  ...BY_NAME.map((selector) => `«Tree»${selector}`),
  ...BY_POSITION.map((selector) => `«Sequence»${selector}`),
  ...OF_TIMES.map((name) => `«Moment Period Spelled».${name}`),
  ...list`.^ ¦ .^class ¦ .^format ¦ .@ ¦ .# ¦ .a ¦ .a? ¦ .*a ¦ ..a ¦ [0]`.map((selector) => `«Any»${selector}`),
].map(sweep);

const TYPES = [
  ...Object.keys(PALETTE).filter((sort) => sort !== "Huge" && sort !== "Spelled"),
  ...list`Any ¦ CData ¦ Comparable ¦ SimpleType ¦ Array<String> ¦ Dictionary<Number> ¦ {a: Number} ¦ String | Null ¦ Number | Boolean ¦ "a"`,
];
const NUMBER_FORMATS = list`# ¦ #.## ¦ 0.00 ¦ #,##0.00 ¦ 000 ¦ .0 ¦ #% ¦ 0.0E0 ¦ \$#,###`;
const TIME_FORMATS = list`
  yyyy-MM-dd ¦ dd/MM/yy ¦ HH:mm:ss ¦ h:mm a ¦ EEE, d MMM uuuu ¦ MMMM ¦ yyyy-MM-dd'T'HH:mm:ss ¦ yyyy-MM-dd'T'HH:mm:ss.SSSXXX ¦ yyyyMMddHHmmZ`;

export const coercions = [
  ...TYPES.flatMap((type) => [`«Any» as ${type}`, `«Any» is ${type}`]),
  ...[...MOMENTS, "Period", "TimeZone", "Number", "Boolean"].map((type) => `«Spelled Moment» as ${type}`),
  ...NUMBER_FORMATS.flatMap((format) => [
    `«Numeric» as String {format: "${format}"}`,
    `«Numeric» as Number {format: "${format}"}`,
  ]),
  ...TIME_FORMATS.flatMap((format) => [
    `«Moment» as String {format: "${format}"}`,
    `«Moment Spelled» as Date {format: "${format}"}`,
  ]),
  ...list`
    «Moment Period» as Number {unit: "milliseconds"} ¦ «Numeric» as DateTime {unit: "milliseconds"} ¦ «Numeric» as DateTime
    «Any» as String {class: "A"} ¦ «Any» as String as Number ¦ «Tree» as Object {class: "A"} ¦ «Text» as Binary {encoding: "UTF-16"}`,
].map(sweep);
