import { kindOf, plain, type RunContext, toHex, type Value, WeftArray, WeftObject } from "../../values";
import { createEncoder } from "../encode";
import type { Sink } from "../sink";
import { Unwritable, within } from "../unwritable";
import { writtenText } from "../written-text";

const RESERVED = /[^\w*.\- ]+/g;

/** An array repeats its key, and null leaves out the `=`. */
export function writeForm(value: Value, sink: Sink, context: RunContext): void {
  const form = plain(value);
  if (!(form instanceof WeftObject)) {
    throw new Unwritable(`A URL-encoded form is written from an Object, not from a value of type ${kindOf(value)}`);
  }
  const encode = createEncoder(sink.encoding, (message) => context.warn(message));
  const escape = (text: string): string =>
    text.replace(RESERVED, (run) => toHex(encode(run)).replace(/../g, "%$&")).replaceAll(" ", "+");

  let separator = "";
  const writeField = (name: string, content: Value): void => {
    const item = plain(content);
    sink.write(separator + escape(name) + (item === null ? "" : `=${escape(writtenText(item, "A form field"))}`));
    separator = "&";
  };
  sink.each(form.entries(), ({ key, value: content }) => {
    const items = plain(content);
    try {
      if (items instanceof WeftArray) for (const item of items.toArray()) writeField(key.name, item);
      else writeField(key.name, items);
    } catch (error) {
      throw within(error, key.name);
    }
  });
}
