import { arrayOf, drain, LazyArray, spend, type Value, WeftError } from "../../values";
import type { InputDocument } from "../document";
import { LineParser } from "./parser";
import type { ReaderSettings } from "./properties";

export function readNdjson(document: InputDocument, { ignoreEmptyLine, skipInvalid }: ReaderSettings): Value {
  const parser = new LineParser(document);
  const next = (): Value | undefined => {
    while (parser.nextLine()) {
      spend();
      if (ignoreEmptyLine && parser.isExhausted()) continue;
      try {
        return parser.record();
      } catch (error) {
        if (!skipInvalid || !(error instanceof WeftError) || error.code !== "INPUT") throw error;
        document.warn(`The line is skipped. ${error.message}`, parser.line);
      }
    }
    return undefined;
  };
  return document.streamPath ? new LazyArray(next, true) : arrayOf(drain(next));
}
