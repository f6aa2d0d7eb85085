import { describe, expect, test } from "@jest/globals";
import { join } from "node:path";
import { findCases } from "./case";

describe.each(["cases", "../examples"])("%s", (folder) => {
  test.each(findCases(join(__dirname, folder)))("$topic/$name", ({ check }) => {
    expect(check()).toBeUndefined();
  });
});
