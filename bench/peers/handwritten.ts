// Each workload as a JavaScript programmer would write it, on the usual libraries and in binary floating point.
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { SaxesParser } from "saxes";

interface Order {
  id: number;
  customer: string;
  city: string;
  status: string;
  date: string;
  quantity: number;
  price: number;
}

const DAY_MS = 86_400_000;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const orders = (text: string): Order[] => JSON.parse(text) as Order[];
const escapeXml = (text: string): string =>
  text.replace(/[&<]/g, (character) => (character === "&" ? "&amp;" : "&lt;"));

function jsonGroup(text: string): string {
  const totals = new Map<string, { customer: string; orders: number; units: number }>();
  for (const { customer, quantity } of orders(text)) {
    let total = totals.get(customer);
    if (!total) totals.set(customer, (total = { customer, orders: 0, units: 0 }));
    total.orders++;
    total.units += quantity;
  }
  return JSON.stringify([...totals.values()].sort((first, second) => second.units - first.units));
}

function jsonDates(text: string): string {
  const money = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const dueDate = (date: string): string => {
    const due = new Date(Date.parse(date) + 30 * DAY_MS);
    return `${String(due.getUTCDate()).padStart(2, "0")} ${MONTHS[due.getUTCMonth()]} ${due.getUTCFullYear()}`;
  };
  return JSON.stringify(
    orders(text).map(({ id, city, date, price }) => ({
      reference: `${city.slice(0, 3).toUpperCase()}-${id}`,
      due: dueDate(date),
      price: money.format(price),
    })),
  );
}

function jsonToXml(text: string): string {
  const elements = orders(text).map(
    ({ id, customer, city, price }) =>
      `  <order id="${id}">\n    <customer>${escapeXml(customer)}</customer>\n    <city>${escapeXml(city)}</city>\n    <price>${price}</price>\n  </order>\n`,
  );
  return `<?xml version='1.0' encoding='UTF-8'?>\n<orders>\n${elements.join("")}</orders>`;
}

function xmlToJson(text: string): string {
  const rows: unknown[] = [];
  let fields: Record<string, string> = {};
  let content = "";
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => name === "order" && (fields = { id: attributes.id as string }));
  parser.on("text", (characters) => (content = characters));
  parser.on("closetag", ({ name }) => (name === "order" ? rows.push(summary(fields)) : (fields[name] = content)));
  parser.write(text).close();
  return JSON.stringify(rows);
}

function summary({ id, customer, city, price }: Record<string, string>): unknown {
  return { id: Number(id), customer, city, price: Number(price) };
}

function compute(): string {
  let longest = { start: 0, steps: -1 };
  for (let start = 1; start <= 10_000; start++) {
    let steps = 0;
    for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : 3 * n + 1;
    if (steps > longest.steps) longest = { start, steps };
  }
  return JSON.stringify(longest);
}

export const HANDWRITTEN: Readonly<Record<string, (text: string) => string>> = {
  "json-map": (text) =>
    JSON.stringify(
      orders(text)
        .filter(({ status }) => status !== "returned")
        .map(({ id, customer, quantity, price }) => ({
          order: id,
          customer: customer.toUpperCase(),
          total: quantity * price,
        })),
    ),
  "json-group": jsonGroup,
  "json-dates": jsonDates,
  "json-to-csv": (text) => stringify(orders(text), { header: true, columns: ["id", "customer", "city", "price"] }),
  "json-to-xml": jsonToXml,
  "csv-to-json": (text) => JSON.stringify(parse<Record<string, string>>(text, { columns: true }).map(summary)),
  "xml-to-json": xmlToJson,
  compute,
};
