import { arrayOf, drain, LazyArray, spend, type Value, WeftError } from "../../values";
import type { InputDocument } from "../document";
import { LineParser } from "./parser";
import type { ReaderSettings } from "./properties";

const ADVICE = "Each line must be a whole JSON value; `skipInvalid=true` leaves out those that are not";

export function readNdjson(document: InputDocument, { ignoreEmptyLine, skipInvalid }: ReaderSettings): Value {
  const parser = new LineParser(document);
  const next = (): Value | undefined => {
    while (parser.nextLine()) {
      spend();
      if (ignoreEmptyLine && parser.isExhausted()) continue;
      try {
        return parser.record();
      } catch (error) {
        if (!(error instanceof WeftError) || error.code !== "INPUT") throw error;
        if (!skipInvalid) throw new WeftError("INPUT", `${error.message}. ${ADVICE}`, { span: error.span });
        document.warn(`The line is skipped. ${error.message}`, parser.line);
      }
    }
    return undefined;
  };
  return document.streamPath ? new LazyArray(next, true) : arrayOf(drain(next));
}
