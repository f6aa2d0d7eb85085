import type { Dice } from "../dice";
import { list } from "../trial";

/** Values of every type, as DataWeave. Each can stand as an operand without parentheses. */
export const PALETTE: Readonly<Record<string, readonly string[]>> = {
  Null: list`null ¦ {a: null}.a ¦ {a @(id: 1): null}.a`,
  Boolean: list`true ¦ false`,
  Number: list`
    0 ¦ 1 ¦ 2 ¦ 3 ¦ 5 ¦ 10 ¦ 255 ¦ (-1) ¦ (-2) ¦ 0.5 ¦ 2.5 ¦ (-1.5) ¦ 1.0 ¦ 19.990 ¦ 0.001 ¦ 1e3 ¦ (1 / 3) ¦ 1234.5678
    {a @(id: 1): 4}.a ¦ (7 as Number {unit: "kg"})`,
  Huge: list`2147483648 ¦ 1700000000 ¦ 9007199254740993 ¦ 123456789012345678901234567890 ¦ 1.5e25 ¦ 1e-12`,
  String: list`
    "" ¦ " " ¦ "a" ¦ "b" ¦ "abc" ¦ "Hello World" ¦ "  padded " ¦ "a,b,,c" ¦ "," ¦ "first_name" ¦ "orderID-2x" ¦ "aXbxa"
    "héllo ß" ¦ "日本語" ¦ "a\nb\tc" ¦ "<a & \"b\">" ¦ "a.b" ¦ "1" ¦ "2" ¦ "-2.50" ¦ "007" ¦ "true" ¦ "null"
    {a @(id: 1): "x"}.a ¦ ("x" as CData) ¦ (5 as String {format: "0.00"})`,
  Spelled: list`
    "1" ¦ "0" ¦ "2.5" ¦ " 3" ¦ "1e2" ¦ "+4" ¦ "1,000" ¦ "TRUE" ¦ "false" ¦ "2020-01-31" ¦ "2020-01-31T10:20:30Z"
    "2020-01-31T10:20:30" ¦ "10:20:30" ¦ "10:20:30+02:00" ¦ "P1D" ¦ "PT2H" ¦ "+02:00" ¦ "UTC" ¦ "Europe/Paris"`,
  Key: list`("a" as Key) ¦ ("b" as Key) ¦ ("1" as Key) ¦ keysOf({a @(id: 1): 1})[0] ¦ keysOf({n#a: 1})[0]`,
  Array: list`
    [] ¦ [1] ¦ [1, 2, 3] ¦ [3, 1, 2, 1] ¦ [1.50, -2, 0] ¦ ["a", "b"] ¦ ["b", "", "a", "B", "a"] ¦ ["1", "2"] ¦ [1, "1", true]
    [null] ¦ [1, null, 2] ¦ [[1, 2], [3, 4]] ¦ [[], [1, [2]], 3] ¦ [{a: 1, b: "x"}, {a: 2, b: "y"}, {a: 1}]
    [{a: [{b: 1}, {b: 2}]}, {a: null}, "s"] ¦ [[{a: 1}], [{a: 2, a: 3}], []] ¦ [true, false] ¦ [|2020-01-31|, |2019-05-01|]
    keysOf({a: 1, b: 2}) ¦ {a @(id: 1): "x", a @(id: 2): {b: 1}}.*a ¦ ([1, 2] map $ * 2)`,
  Range: list`(0 to 1) ¦ (1 to 3) ¦ (2 to 0) ¦ (0 to -1) ¦ (-1 to 0) ¦ (-2 to -1) ¦ (1 to 1) ¦ (1 to 9)`,
  Object: list`
    {} ¦ {a: 1} ¦ {a: 1, b: 2} ¦ {b: "x", a: "y", c: null} ¦ {a: 1, a: 2, b: 1} ¦ {a: {b: 1, a: {b: 2}}, b: [1, 2]}
    {a: [{b: 1}, {b: 2, a: []}]} ¦ {a @(id: 1, b: "x"): "t", b: ""} ¦ {n#a @(n#id: 1): {b @(id: 2): 1}, a: 2} ¦ {"1": 1, "x y": true}
    {a @(id: 1): {b: 1}}.a ¦ ({a: 1} as Object {class: "A"}) ¦ read('<a id="1"><b>x</b><b id="2"/></a>', "application/xml").a`,
  Binary: list`("" as Binary) ¦ ("abc" as Binary) ¦ ("é1" as Binary)`,
  Regex: list`/a/ ¦ /[a-z]+/ ¦ /(\w)(\d)?/ ¦ /\s*,\s*/ ¦ /^/ ¦ /(?i)h.*/ ¦ /.*/`,
  Function: list`((x) -> x) ¦ ((x, y) -> [x, y]) ¦ (() -> 1)`,
  Type: list`String ¦ Number ¦ Object ¦ Array ¦ Null ¦ Any ¦ typeOf(1) ¦ typeOf([]) ¦ typeOf({a: 1})`,
  Namespace: list`{n#a: 1}.a.#`,
  Uri: list`("urn:a:b" as Uri)`,
  Date: list`|2020-01-31| ¦ |2020-02-29| ¦ |1969-12-28| ¦ ("31/01/2020" as Date {format: "dd/MM/yyyy"})`,
  DateTime: list`
    |2020-01-31T10:20:30Z| ¦ |2020-01-31T12:20:30+02:00| ¦ |1999-12-31T23:59:59.120-08:00|
    (|2021-03-28T00:30:00Z| >> "Europe/Paris")`,
  LocalDateTime: list`|2020-01-31T10:20:30| ¦ |2021-06-01T00:00:00| ¦ |2020-02-29T23:59:59.5|`,
  Time: list`|10:20:30Z| ¦ |23:00:00.25+02:00|`,
  LocalTime: list`|10:20:30| ¦ |00:00:00| ¦ |23:59:59.999|`,
  TimeZone: list`|+02:00| ¦ |-03:30| ¦ ("UTC" as TimeZone) ¦ ("Asia/Tokyo" as TimeZone)`,
  Period: list`|P1D| ¦ |P1Y2M3D| ¦ |PT2H30M| ¦ |PT0.5S| ¦ |P0D| ¦ (|2020-03-01| - |2020-01-31|)`,
};

export const MOMENTS = ["Date", "DateTime", "LocalDateTime", "Time", "LocalTime"];

/** Every sort of value, with those that scripts are full of several times. */
export const ANY = [
  ...Object.keys(PALETTE),
  ...list`Null ¦ Number ¦ Number ¦ String ¦ String ¦ String ¦ Spelled ¦ Array ¦ Array ¦ Object ¦ Object`,
];

/** Mostly a value of one of the `usual` sorts, and mostly with its type hidden. */
export function drawValue(dice: Dice, usual: readonly string[] = ANY, others: readonly string[] = ANY): string {
  const isUsual = dice.chance(85);
  const value = dice.pick(PALETTE[dice.pick(isUsual ? usual : others)]);
  return dice.chance(isUsual ? 70 : 95) ? `hide(${value})` : value;
}
