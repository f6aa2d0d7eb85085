import type { LibraryModule } from "../../../../src/values";
import { scenarioFunctions } from "./scenarios";
import { suiteFunctions } from "./suites";

export const library: LibraryModule = {
  summary: "Suites of tests, which `weft test` runs.",
  functions: [...suiteFunctions, ...scenarioFunctions],
};
