import type { Dice } from "../dice";

const NAMES = ["Ada", "bob", "Émile Roy", "a,b", " x ", "Ada", "O'Neil & Co", "42"];
const TAGS = ["red", "green", "Blue", "a b"];
const PRICES = ["0", "9.99", "10", "2.50", "-3", "1200.5", "0.1"];
const DAYS = ["2020-01-31", "2021-12-05", "2024-02-29"];

interface Order {
  readonly id: number;
  readonly name: string;
  readonly price: string;
  readonly paid: boolean;
  readonly day: string;
  /** Missing, null or there. */
  readonly note: string | null | undefined;
  readonly tags: readonly string[];
}

function drawOrders(dice: Dice): Order[] {
  return dice.several(1, 4, () => ({
    id: 1 + dice.below(4),
    name: dice.pick(NAMES),
    price: dice.pick(PRICES),
    paid: dice.chance(50),
    day: dice.pick(DAYS),
    note: dice.pick([undefined, null, "", "rush"]),
    tags: dice.several(0, 3, () => dice.pick(TAGS)),
  }));
}

function toJson(orders: readonly Order[]): string {
  const records = orders.map(({ tags, ...order }) => ({ ...order, more: { tag: tags } }));
  return JSON.stringify({ shop: { order: records } }).replace(/"price":"(.*?)"/g, '"price":$1');
}

function toXml(orders: readonly Order[]): string {
  const elements = orders.map(({ id, name, price, paid, day, note, tags }) =>
    [
      `<order ref="r${id}"><id>${id}</id><name lang="en">${name.replace("&", "&amp;")}</name>`,
      `<price n:unit="EUR">${price}</price><paid>${paid}</paid><n:day>${day}</n:day>`,
      note === undefined ? "" : note ? `<note><![CDATA[${note}]]></note>` : "<note/>",
      `<more>${tags.map((tag) => `<tag>${tag}</tag>`).join("")}</more></order>`,
    ].join(""),
  );
  return `<shop xmlns:n="urn:n">\n  ${elements.join("\n  ")}\n</shop>`;
}

function toCsv(orders: readonly Order[]): string {
  const rows = orders.map(({ id, name, price, paid, day, note }) => [id, `"${name}"`, price, paid, day, note].join());
  return ["id,name,price,paid,day,note", ...rows].join("\n");
}

/** The same orders in each format, and the expression that selects them. */
export const SOURCES = Object.entries({
  json: { write: toJson, orders: "payload.shop.order" },
  xml: { write: toXml, orders: "payload.shop.*order" },
  csv: { write: toCsv, orders: "payload" },
}).map(([format, { write, orders }]) => ({
  format,
  orders,
  drawInputs: (dice: Dice): Record<string, string> => ({ [`payload.${format}`]: write(drawOrders(dice)) }),
}));
