import type { Constant, Expression } from "../ast";
import * as T from "../lexer/tokens";
import type { Parser } from "../parser/parser";
import { expression } from "./operators";

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", "\\": "\\", "/": "/", $: "$" };

/** An escape that means nothing keeps its backslash, and so does a quote of another style. */
function unescape($: Parser, token: T.Token, quote: string): string {
  const escaped = token.image.slice(1);
  if (!escaped.startsWith("u")) return escaped === quote ? quote : (ESCAPES[escaped] ?? token.image);
  const whole = escaped.length === 5 || (escaped.length > 1 && T.is(token.next, T.CloseQuote));
  if (!whole) $.fail("Expected four hexadecimal digits after `\\u`", token);
  return String.fromCharCode(parseInt(escaped.slice(1), 16));
}

/** A stretch of plain text, perhaps empty. */
export function stringText($: Parser, quote: string): Constant {
  const first = $.next;
  let value = "";
  $.many(0, () => {
    const token = $.takeOneOf(0, [T.Text, T.Escape]);
    value += $.ACTION(() => (T.is(token, T.Escape) ? unescape($, token, quote) : token.image));
  });
  return { kind: "constant", value, span: $.from(first) };
}

export function interpolation($: Parser): Expression {
  return $.or<Expression>(0, [
    {
      ALT: () => {
        $.take(T.OpenInterpolation);
        const value = $.call(expression);
        $.take(T.CloseParen, "`)` to close `$(`");
        return value;
      },
    },
    {
      ALT: () => {
        const token = $.take(T.Interpolated);
        const name = token.image.endsWith("$") ? token.image : token.image.slice(1);
        return { kind: "reference", name, module: undefined, span: $.from(token) };
      },
    },
  ]);
}

/** A string's texts, with one value between each two. */
export function stringParts($: Parser): { texts: Constant[]; values: Expression[] } {
  const quote = $.take(T.OpenQuote).image;
  const texts = [$.call(stringText, quote)];
  const values: Expression[] = [];
  $.many(0, () => {
    values.push($.call(interpolation));
    texts.push($.call(stringText, quote));
  });
  $.take(T.CloseQuote);
  return { texts, values };
}

export function string($: Parser): Expression {
  const first = $.next;
  const { texts, values } = $.call(stringParts);
  return $.ACTION((): Expression => {
    const span = $.from(first);
    if (values.length === 0) return { kind: "constant", value: texts[0].value, span };
    const parts = texts.flatMap((text, index) => [...(text.value ? [text] : []), ...values.slice(index, index + 1)]);
    return { kind: "template", parts, span };
  });
}

/** The string after a function's name, as that function's two arguments: its texts and its values. */
export function templateArguments($: Parser): Expression[] {
  const first = $.next;
  const { texts, values } = $.call(stringParts);
  const arrayOf = (items: Expression[]): Expression => ({
    kind: "array",
    items: items.map((value) => ({ value, condition: undefined })),
    span: $.from(first),
  });
  return $.ACTION(() => [arrayOf(texts), arrayOf(values)]);
}
