import type { ErrorCode } from "../src";

export interface Runaway {
  readonly name: string;
  readonly source: string;
  /** Under a time limit, and a `maxItems` of ten million. */
  readonly code: ErrorCode;
}

const STRINGS = "import * from dw::core::Strings";
const DOUBLED = "var tree = (1 to 60) reduce (n, half = [1]) -> [half, half]";
const forever = (header: string, step: string): string => `${header} fun loop(last) = loop(${step}) --- loop(null)`;
const overLongText = (step: string): string => forever(`${STRINGS} var text = repeat("ab ", 300000)`, step);

const ENDLESS: Readonly<Record<string, string>> = {
  "endless tail calls": forever("", "1"),
  "a huge range": "sum(1 to 1e12)",
  "a filter that passes nothing": "(1 to 1e12) filter false",
  "an endless lazy list": "fun from(n) = [n ~ from(n + 1)] --- from(1) contains 0",
  "a long wait": "1 dw::Runtime::wait 1e9",
  "a backtracking regex": `${STRINGS} --- (repeat("a", 50) ++ "!") matches /(a+)+/`,
  "exponential calls": "fun both(n) = if (n == 0) 1 else both(n - 1) + both(n - 1) --- both(60)",
  "comparing a doubled tree": `${DOUBLED} --- tree == [tree[0], tree[1]]`,
  "searching a doubled tree": `${DOUBLED} --- tree..missing`,
  "writing a doubled tree": `${DOUBLED} --- write(tree, "json", {indent: false})`,
  "changing a long text": overLongText("upper(text)"),
  "comparing a long text": overLongText('text ++ "a" < text ++ "b"'),
  "converting a long text": overLongText("text as Binary"),
  "searching a long text": overLongText('text contains (text[0 to 399998] ++ "!" ++ text[0 to 399998])'),
  "hashing a doubled tree": "[(1 to 60) reduce (n, half = {}) -> {a: half, b: half}] distinctBy $",
  "parsing a long script": `${STRINGS} --- read("[" ++ repeat("1, ", 3e6) ++ "1]", "application/dw")`,
  "multiplying long numbers": forever("var long = 7 pow 20000", "long * long"),
  "running scripts": forever("", 'dw::Runtime::eval("a", {a: "1"})'),
};

const TOO_LARGE: Readonly<Record<string, string>> = {
  "doubling a string": 'fun double(text) = double(text ++ text) --- double("a")',
  "doubling an array": "fun double(items) = double(items ++ items) --- double([1])",
  "a huge repeat": `${STRINGS} --- repeat("a", 1e9)`,
  "a huge power": "9 pow 99999999",
  "squaring a number": "fun square(n) = square(n * n) --- square(3)",
  "the digits of 1e999999999": '1e999999999 as String {format: "0"}',
};

const listed = (sources: Readonly<Record<string, string>>, code: ErrorCode): Runaway[] =>
  Object.entries(sources).map(([name, source]) => ({ name, source, code }));

/** Scripts that would never end, or would fill the memory. */
export const RUNAWAYS: readonly Runaway[] = [...listed(ENDLESS, "LIMIT_TIME"), ...listed(TOO_LARGE, "LIMIT_ITEMS")];
