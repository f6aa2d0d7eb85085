import {
  ANY,
  arrayType,
  type LibraryModule,
  named,
  overload,
  p,
  recordType,
  type Value,
  WeftType,
} from "../../../../src/values";
import { BOOLEAN, STRING } from "../../../shared/types";
import { callbacks } from "../parameters";
import { MATCHED, toMatcherResult } from "../verdict";
import { combinators } from "./combinators";
import { equalityMatchers } from "./equality";
import { judge } from "./matcher";
import { propertyMatchers } from "./properties";

const MatcherResult = recordType({
  matches: BOOLEAN,
  description: recordType({ expected: STRING, actual: STRING }),
  "reasons?": arrayType(STRING),
});
const Matcher = new WeftType({ is: "function", parameters: [{ type: ANY, optional: false }], result: MatcherResult });

const ASSERTION = "Matcher | MatcherResult | Boolean";

function must(value: Value, assertion: Value): Value {
  return toMatcherResult(judge(value, assertion, true));
}

export const library: LibraryModule = {
  summary: "Matchers, which say what a test expects of a value.",
  functions: [
    {
      name: "must",
      summary: "Checks a value against a matcher or a condition, or against several in turn until one fails.",
      example: ["(7 must [beNumber(), $ > 9]).matches", "false"],
      overloads: [
        overload([p.any("value"), callbacks("assertions", ["value"], ASSERTION)], "MatcherResult", must),
        overload([p.any("value"), p.callback("assertion", ["value"], ASSERTION)], "MatcherResult", must),
      ],
    },
    ...equalityMatchers,
    ...propertyMatchers,
    ...combinators,
  ],
  constants: [
    {
      name: "MATCHED",
      summary: "The result of a match, for matchers of your own.",
      example: ["MATCHED.matches", "true"],
      value: toMatcherResult(MATCHED),
    },
  ],
  types: named({ Matcher, MatcherResult }),
};
