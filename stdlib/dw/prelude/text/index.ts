import type { Builtin } from "../../../../src/values";
import { matchingFunctions } from "./matching";
import { replacingFunctions } from "./replacing";
import { searchingFunctions } from "./searching";
import { shapingFunctions } from "./shaping";
import { uuid } from "./uuid";

export const textFunctions: Builtin[] = [
  ...searchingFunctions,
  ...matchingFunctions,
  ...replacingFunctions,
  ...shapingFunctions,
  uuid,
];
