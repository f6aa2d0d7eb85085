import type { InputDocument } from "../document";

/** A fault in an input, to which its reader adds the place. It gathers the names of the fields that it passes up through. */
export class Malformed extends Error {
  readonly fields: string[] = [];
}

const MOST_FIELDS_SHOWN = 8;

/** For a decoder's `catch`: `throw inField(error, name)`. */
export function inField(error: unknown, name: string): unknown {
  if (error instanceof Malformed) error.fields.unshift(name);
  return error;
}

/** For a reader's `catch`: words a fault as an error of the input, and leaves any other error as it is. */
export function locate(error: unknown, document: InputDocument, place: string): unknown {
  if (!(error instanceof Malformed)) return error;
  const path = error.fields.slice(0, MOST_FIELDS_SHOWN).join(".");
  return document.error(`${place}${path && `, field ${path}`}: ${error.message}`);
}
