import { expect, test } from "@jest/globals";
import { compile, input } from "..";
import { mimeTypeOfFile } from "./registry";

function evaluate(script: string, content: string, mimeType: string) {
  const warnings: string[] = [];
  const onWarning = (message: string) => warnings.push(message);
  return { value: compile(script).evaluate({ payload: input(content, mimeType) }, { onWarning }), warnings };
}

test.each([
  ["multipart/form-data; boundary=b", "--b\r\n\r\nx\r\n--b--", "multipart/form-data;boundary=b"],
  ['multipart/mixed; boundary="a=b"', "--a=b\r\n\r\nx\r\n--a=b--", 'multipart/mixed;boundary="a=b"'],
  ['text/csv; separator=";"; charset=latin1', "a", 'text/csv;separator=";";charset=latin1'],
  ["csv; separator=auto", "a", "application/csv"],
])("the mediaType of an input in %s", (mimeType, content, expected) => {
  expect(evaluate("payload.^mediaType", content, mimeType).value).toBe(expected);
});

test.each([
  ["header=false", 2, []],
  ["HEADER=absent", 2, []],
  ["header=present; charset=UTF-8; version=2; q=0.9", 1, []],
  ["header=flase", 1, [/`header` .* must be a Boolean, not "flase"/]],
  ["hedaer=false", 1, [/`hedaer`. Did you mean `header`/]],
])("the parameters %s", (parameters, rows, warnings) => {
  expect(evaluate("sizeOf(payload)", "a\n1", `text/csv; ${parameters}`)).toEqual({
    value: rows,
    warnings: warnings.map((pattern) => expect.stringMatching(pattern)),
  });
});

test.each([
  ["dir.json/ORDERS.CSV", "application/csv"],
  ["a.Tsv", "application/csv"],
  ["old.xls", "application/xlsx"],
  ["dir.json/a", undefined],
])("the MIME type of the file %s", (path, expected) => {
  expect(mimeTypeOfFile(path)).toBe(expected);
});
