/** A fault in the document. The parser adds the place that it has reached. */
export class Malformed extends Error {}
