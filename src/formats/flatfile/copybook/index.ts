import { convertCopybook } from "./convert";

/**
 * The `.ffd` schema for a COBOL copybook, with one segment for each record. `name` is the copybook's file name.
 * `warn` is told of each clause that the schema cannot carry.
 */
export function copybookToSchema(text: string, name: string, warn: (message: string) => void): string {
  return convertCopybook(text, name, (message) => warn(message));
}
