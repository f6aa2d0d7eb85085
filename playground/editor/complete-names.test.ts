import { expect, test } from "@jest/globals";
import { nameOptions, qualifiedOptions } from "./complete-names";

/** The best-ranked option of a label: its type, and the module that choosing it would import from. */
function best(script: string, label: string) {
  const options = nameOptions(script, script.length, ["payload"]).filter((option) => option.label === label);
  const [{ type, apply, detail }] = options.sort((first, second) => second.boost - first.boost);
  return apply ? `${type} from ${detail}` : type;
}

test.each([
  ["an input", "", "payload", "variable"],
  ["a function of the core", "", "upper", "function"],
  ["a function that is not imported", "", "camelize", "function from dw::core::Strings"],
  ["a function imported by name", "import pluralize, camelize from dw::core::Strings\n---\n", "camelize", "function"],
  ["a function imported with its module", "import * from dw::core::Strings\n---\n", "camelize", "function"],
  ["a variable with a library function's name", "var camelize = 1\n---\n", "camelize", "variable"],
])("%s is offered as what it is", (_name, script, label, expected) => {
  expect(best(script, label)).toBe(expected);
});

test.each([
  ["dw::core", "Strings"],
  ["Strings", "camelize"],
  ["dw::core::Strings", "camelize"],
])("after %s:: comes %s", (qualifier, label) => {
  expect(qualifiedOptions(qualifier).map((option) => option.label)).toContain(label);
});
