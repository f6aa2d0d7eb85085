import { JSON_TYPE } from "../formats";
import { fromCaseFolder } from "./case-folder";
import { fromBase64 } from "./content";
import type { Work } from "./work";

export interface Example {
  readonly name: string;
  readonly work: Work;
}

/** The build puts the folders of examples/ here: by name, each file's path and its bytes in Base64. */
declare const EXAMPLE_FOLDERS: Record<string, Record<string, string>>;

export const EXAMPLES: readonly Example[] = Object.entries(EXAMPLE_FOLDERS).map(([name, files]) => ({
  name,
  work: fromCaseFolder(new Map(Object.entries(files).map(([path, data]) => [path, fromBase64(data)]))),
}));

const ORDERS = `{
  "orders": [
    {
      "id": "A-1042",
      "customer": "Almeida & Filhos",
      "placed": "2025-03-14",
      "lines": [
        { "sku": "TEA", "qty": 3, "price": 4.2 },
        { "sku": "POT", "qty": 1, "price": 27.95 }
      ]
    },
    {
      "id": "A-1043",
      "customer": "Nordlys Kaffe",
      "placed": "2025-03-17",
      "lines": [
        { "sku": "CUP", "qty": 12, "price": 6.5 }
      ]
    }
  ]
}
`;

const INVOICES = `%dw 2.0
output application/xml

fun total(lines) = sum(lines map $.qty * $.price)
---
// Edit anything: the output follows as you type.
invoices: {
  invoice: payload.orders map (order) -> {
    number: order.id,
    billTo: upper(order.customer),
    due: order.placed as Date + |P30D|,
    items: order.lines.sku joinBy ", ",
    total: log(order.id, total(order.lines))
  }
}
`;

/** What a first visit shows. */
export const WELCOME: Example = {
  name: "welcome",
  work: {
    script: INVOICES,
    inputs: [{ name: "payload", mimeType: JSON_TYPE, properties: {}, content: ORDERS }],
    files: [],
  },
};
