import { expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { generatedPages } from "./pages";

test.each([...generatedPages()])("%s is as `npm run docs` writes it", (path, text) => {
  expect(readFileSync(path, "utf8")).toBe(text);
});
