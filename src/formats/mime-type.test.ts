import { expect, test } from "@jest/globals";
import { input } from "..";
import { mimeTypeOfFile } from "./registry";
import { evaluate } from "./testing/run";

test.each([
  ["multipart/form-data; boundary=b", "--b\r\n\r\nx\r\n--b--", "multipart/form-data;boundary=b"],
  ['multipart/mixed; boundary="a=b"', "--a=b\r\n\r\nx\r\n--a=b--", 'multipart/mixed;boundary="a=b"'],
  ['text/csv; separator=";"; charset=latin1', "a", 'text/csv;separator=";";charset=latin1'],
  ["csv; separator=auto", "a", "application/csv"],
])("the mediaType of an input in %s", (mimeType, content, expected) => {
  expect(evaluate("payload.^mediaType", { payload: input(content, mimeType) }).value).toBe(expected);
});

test.each([
  ["header=false", 2, []],
  ["HEADER=absent", 2, []],
  ["header=present; charset=UTF-8; version=2; q=0.9", 1, []],
  ["header=flase", 1, [/`header` .* must be a Boolean, not "flase"/]],
  ["hedaer=false", 1, [/`hedaer`. Did you mean `header`/]],
])("the parameters %s", (parameters, rows, warnings) => {
  const payload = input("a\n1", `text/csv; ${parameters}`);
  expect(evaluate("sizeOf(payload)", { payload })).toEqual({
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
