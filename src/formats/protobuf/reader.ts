import type { RunContext, Value } from "../../values";
import { locate } from "../common/malformed";
import type { InputDocument } from "../document";
import { MessageDecoder } from "./decoder";
import type { Properties } from "./properties";
import { loadMessageType, nameOf } from "./schema";

export function readProtobuf(document: InputDocument, properties: Properties, context: RunContext): Value {
  const type = loadMessageType(properties, context);
  let mismatch: string | undefined;
  try {
    const message = new MessageDecoder((name) => (mismatch ??= name)).decode(type, document.bytes());
    if (mismatch) {
      document.warn(`\`${mismatch}\` has another type than in the schema, so it is read as an unknown field`);
    }
    return message;
  } catch (error) {
    throw locate(error, document, `message ${nameOf(type)}`);
  }
}
