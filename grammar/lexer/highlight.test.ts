import { expect, test } from "@jest/globals";
import { highlight } from "./highlight";

test.each([
  ["output text/csv // a", "keyword:output string:text/csv comment:// a"],
  ["{a: b.c}", "punctuation:{ key:a punctuation:: name:b punctuation:. key:c punctuation:}"],
  ["a / 2 match /b/", "name:a operator:/ number:2 keyword:match regex:/b/"],
  ["null ++ |P1D|", "constant:null operator:++ temporal:|P1D|"],
  ["'a\\n$b", "string:' string:a escape:\\n name:$b"],
  ["; /* a", "invalid:; comment:/* a"],
])("%j", (text, expected) => {
  const pieces = highlight(text).map(({ kind, start, end }) => `${kind}:${text.slice(start, end)}`);
  expect(pieces.join(" ")).toBe(expected);
});
