import type { Dice } from "../dice";
import { list, scriptAround, type Subject } from "../trial";

const XML_NAMES = list`a ¦ a ¦ b ¦ b ¦ c ¦ p:a ¦ q:b`;
const XML_ATTRIBUTES = list`id="1" ¦ b="x &amp; y" ¦ c="" ¦ p:id="2" ¦ xmlns="urn:d" ¦ xmlns:q="urn:other" ¦ xsi:type="p:T"`;
const XML_TEXTS = [
  "",
  " ",
  "1",
  "x",
  " a b ",
  "é &lt; &quot;",
  "\n  ",
  "<![CDATA[<c>]]>",
  "<!-- c -->",
  "a\nb",
  "true",
];
const XML_PREFIXES = ' xmlns:p="urn:n" xmlns:q="urn:q" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

function drawElement(dice: Dice, depth: number): string {
  const name = depth === 0 ? dice.pick(["a", "p:a"]) : dice.pick(XML_NAMES);
  const attributes = new Set(dice.several(0, depth === 0 ? 0 : dice.below(3), () => ` ${dice.pick(XML_ATTRIBUTES)}`));
  const child = (): string => (dice.chance(10) ? dice.pick(XML_TEXTS) : drawElement(dice, depth + 1));
  const content = depth < 1 + dice.below(3) ? dice.several(1, 3, child).join("") : dice.pick(XML_TEXTS);
  const nil = depth > 0 && content === "" && dice.chance(50) ? ' xsi:nil="true"' : "";
  return `<${name}${nil}${depth === 0 ? XML_PREFIXES : [...attributes].join("")}>${content}</${name}>`;
}

const JSON_SCALARS = list`null ¦ null ¦ true ¦ 0 ¦ -1 ¦ 2.50 ¦ 1.0 ¦ 1e2 ¦ 12345678901234567890 ¦ "" ¦ "x" ¦ "1" ¦ " é\"<&" ¦ "a\nb" ¦ "a,b" ¦ [] ¦ {}`;

function drawJson(dice: Dice, depth: number): string {
  if (depth > 1 + dice.below(3)) return dice.pick(JSON_SCALARS);
  if (depth > 1 && dice.chance(40)) return `[${dice.several(1, 3, () => drawJson(dice, depth + 1)).join()}]`;
  return `{${dice.several(1, depth === 0 ? 1 : 3, () => `"${dice.pick([..."aabc"])}": ${drawJson(dice, depth + 1)}`).join()}}`;
}

const CSV_CELLS = ["", "1", "2.50", "x", " y ", '"q"', '"a,b"', '"a\nb"', '""', "é", "a\\,b", "it's", '5" nail'];

function drawCsv(dice: Dice): string {
  const row = (): string =>
    dice.several(dice.chance(90) ? 3 : 1, dice.chance(90) ? 3 : 4, () => dice.pick(CSV_CELLS)).join();
  return [
    dice.pick(["a,b,c", '"a","b","c"', "a,b,a"]),
    ...dice.several(0, 3, row),
    ...dice.several(0, 2, () => ""),
  ].join(dice.pick(["\n", "\r\n"]));
}

const WALK = `fun walk(v) = v match {
  case is Object -> v mapObject (value, key) -> PAIR
  case is Array -> v map walk($)
  else -> LEAF
}`;
const PAIRS = list`
  {(key): walk(value)} ¦ {(upper(key)): walk(value)} ¦ {"$(key)" @((key.@)): walk(value)} ¦ {n#"$(key)": walk(value)}
  {((key): walk(value)) if !isEmpty(value)} ¦ {(key) @(kind: typeOf(value)): walk(value)} ¦ {(key): walk(value), (key.@)}
  if (key ~= "b") {b: value as String default null} else {(key): walk(value)} ¦ {(key as String): walk(value), (u: key.#) if key.#?}`;
const LEAVES = list`v ¦ v ¦ v default "" ¦ trim(v) ¦ if (v is String) v as CData else v ¦ v as String default null`;
const BODIES = list`
  payload ¦ payload ¦ walk(payload) ¦ walk(payload) ¦ walk(payload) ¦ {r: payload[0]} ¦ {r: payload.a.*a} ¦ {r: {x: payload..b}} ¦ {r: {(payload..&a)}}
  {r: {x: payload..*a}} ¦ {r: {x: payload.a..@id}} ¦ {r: {x: payload..n#a}} ¦ {r: payload.a - "a"} ¦ {r: {x: entriesOf(payload[0])}}
  payload update { case .a.b -> "new" } ¦ payload update { case .a.*a -> {was: $} } ¦ {r: write(payload, "application/xml", {indent: false})}`;
const OUTPUTS = list`
  json ¦ json duplicateKeyAsArray=true ¦ json writeAttributes=true ¦ json skipNullOn="everywhere" ¦ dw ¦ xml ¦ xml ¦ xml indent=false
  json writeAttributes=true, duplicateKeyAsArray=true ¦ xml skipNullOn="everywhere" ¦ xml writeNilOnNull=true ¦ xml inlineCloseOn="none"
  xml writeDeclaredNamespaces="All"`;
const TABLE_BODIES = list`payload ¦ walk(payload) ¦ payload map {x: $[0], y: $.c} ¦ payload map ($ - "a") ¦ payload[0]`;
const TABLE_OUTPUTS = list`json ¦ csv ¦ csv quoteValues=true ¦ csv separator="|", header=false ¦ csv escape="\"" ¦ dw`;

const STEPS = list`
  .a ¦ .a ¦ .b ¦ .b ¦ .c ¦ .*a ¦ .*b ¦ ..a ¦ ..b ¦ ..*b ¦ .&b ¦ [0] ¦ [1] ¦ [-1] ¦ .n#a ¦ .@ ¦ .@id ¦ ..@id ¦ .__text ¦ [0 to 1] ¦ ["b"] ¦ [?($ != null)]`;
const USES = list`
  IT ¦ IT ¦ IT ¦ IT? ¦ IT default "none" ¦ typeOf(IT) ¦ sizeOf(IT) ¦ isEmpty(IT) ¦ IT as String default 0 ¦ IT == "1" ¦ IT ~= 1 ¦ IT == IT ¦ flatten([IT])
  {(IT)} ¦ IT map $ ¦ IT pluck $$ ¦ IT mapObject {($$): $.@} ¦ IT ++ IT ¦ [IT, IT] distinctBy $ ¦ IT - "a" ¦ IT -- IT ¦ IT groupBy typeOf($) ¦ IT.^`;

function drawSelection(dice: Dice): string {
  const path = `payload${dice.pick([".a", "[0]"])}${dice.several(0, 3, () => dice.pick(STEPS)).join("")}`;
  return `{r: {x: ${dice.pick(USES).replaceAll("IT", () => path)}}}`;
}

function drawTreeBody(dice: Dice): string {
  return dice.chance(60) ? drawSelection(dice) : dice.pick(BODIES);
}

function subject(
  format: string,
  drawText: (dice: Dice) => string,
  drawBody = drawTreeBody,
  outputs = OUTPUTS,
): Subject {
  return {
    name: format,
    draw(dice) {
      const body = drawBody(dice);
      const walk = WALK.replace("PAIR", () => dice.pick(PAIRS)).replace("LEAF", () => dice.pick(LEAVES));
      return {
        script: scriptAround(body, dice.pick(outputs), body.includes("walk") ? [walk] : []),
        inputs: { [`payload.${format}`]: drawText(dice) },
      };
    },
  };
}

/** Irregular documents, copied or walked whole. */
export const documents: Subject[] = [
  subject("xml", (dice) => drawElement(dice, 0)),
  subject("json", (dice) => drawJson(dice, 0)),
  subject("csv", drawCsv, (dice) => dice.pick(TABLE_BODIES), TABLE_OUTPUTS),
];
