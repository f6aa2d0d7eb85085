import type { TokenType } from "chevrotain";
import * as T from "../lexer/tokens";
import type { Parser } from "./parser";

/** The indexes of `many` and `option` that a list takes, so a rule holds one list at most. */
const LIST = 9;

/** Items between commas, perhaps none, up to and including `closer`. A comma may follow the last. */
export function listUntil<Item>($: Parser, closer: TokenType, noun: string, item: (before: number) => Item): Item[] {
  const items: Item[] = [];
  let open = true;
  $.many(LIST, {
    GATE: () => open,
    DEF: () => {
      items.push(item(items.length));
      open = $.skip(LIST, T.Comma);
    },
  });
  $.take(closer, `${open ? noun : "`,`"} or ${closer.LABEL}`);
  return items;
}

/** One item or more, with a separator between them. */
export function separated<Item>($: Parser, separator: TokenType, item: () => Item): Item[] {
  const items = [item()];
  $.many(LIST, () => {
    $.take(separator);
    items.push(item());
  });
  return items;
}
