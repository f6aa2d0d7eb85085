import type { Content } from "../formats";

/** Content that arrives over time. Only `script.stream` can wait for it. */
export type AsyncContent = AsyncIterable<Uint8Array | string> | { getReader(): StreamReader };

export interface StreamReader {
  read(): Promise<{ done: boolean; value?: Uint8Array | string }>;
  cancel(): Promise<void>;
}

export type Properties = Readonly<Record<string, unknown>>;

/** A document that a script is to read, as `input` makes it. */
export class Input<Held = Content | AsyncContent> {
  constructor(
    readonly content: Held,
    readonly mimeType: string | undefined,
    readonly properties: Properties | undefined,
    /** The file that it came from: errors name it, and its extension is the last resort for the format. */
    readonly file?: string,
  ) {}

  with<Other>(content: Other): Input<Other> {
    return new Input(content, this.mimeType, this.properties, this.file);
  }
}

/** The script's `input` directive, if it has one, overrides `mimeType`. With neither, the format is JSON. */
export function input(
  content: string | Uint8Array | ArrayBuffer | AsyncContent,
  mimeType?: string,
  properties?: Properties,
): Input {
  return new Input(content instanceof ArrayBuffer ? new Uint8Array(content) : content, mimeType, properties);
}

export function isAsync(content: Content | AsyncContent): content is AsyncContent {
  return typeof content === "object" && (Symbol.asyncIterator in content || "getReader" in content);
}
