import { Writer } from "protobufjs";
import type { RunContext, Value } from "../../values";
import type { Sink } from "../sink";
import { writeMessage } from "./encoder";
import type { Properties } from "./properties";
import { loadMessageType } from "./schema";

export function writeProtobuf(value: Value, sink: Sink, properties: Properties, context: RunContext): void {
  const writer = new Writer();
  writeMessage(writer, loadMessageType(properties, context), value);
  sink.writeBytes(writer.finish());
}
