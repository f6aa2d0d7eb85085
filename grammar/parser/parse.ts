import type { Document } from "../ast";
import * as rules from "../rules";
import type { Source } from "../source";
import { Parser } from "./parser";

let parser: Parser | undefined;

/** Parses a script, a mapping file or a module. Throws a `SyntaxFault` at the first thing that is not DataWeave. */
export function parse(source: Source): Document {
  parser ??= new Parser(rules);
  return parser.run(rules.document, source);
}
