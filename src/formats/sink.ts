import { activeMeter, type Cursor, type Namespace, spend, WeftError } from "../values";
import { createEncoder } from "./encode";

export interface SinkOptions {
  /** The charset of the text; UTF-8 if not given. */
  readonly encoding: string | undefined;
  /** Characters gathered before they are encoded and passed on. */
  readonly bufferSize: number;
  /** Those that the script declares, when this is its own output. */
  readonly namespaces: readonly Namespace[];
  readonly emit: (bytes: Uint8Array) => void;
  readonly warn: (message: string) => void;
}

/** Where a writer puts its output. */
export class Sink {
  private pending = "";
  private written = 0;
  private readonly bufferSize: number;
  private readonly encode: (text: string) => Uint8Array;

  constructor(private readonly options: SinkOptions) {
    this.bufferSize = options.bufferSize;
    this.encode = createEncoder(options.encoding, options.warn);
  }

  get encoding(): string | undefined {
    return this.options.encoding;
  }

  get namespaces(): readonly Namespace[] {
    return this.options.namespaces;
  }

  /** `text` ends on a whole character. */
  write(text: string): void {
    if ((this.pending += text).length >= this.bufferSize) this.flush();
  }

  writeBytes(bytes: Uint8Array): void {
    this.flush();
    this.pass(bytes);
  }

  /**
   * Visits every item of a lazy array or object, and then calls `finish` with their number.
   * When a stream is pumped, this returns at once and the calls come later, while their output still lands here.
   * So they must depend only on what they capture, and what the writer does next must not depend on them.
   */
  each<Item>(next: Cursor<Item>, visit: (item: Item, index: number) => void, finish?: (count: number) => void): void {
    let count = 0;
    for (let item = next(); item !== undefined; item = next()) visit(item, count++);
    finish?.(count);
  }

  flush(): void {
    const text = this.pending;
    if (text === "") return;
    this.pending = "";
    this.pass(this.encode(text));
  }

  private pass(bytes: Uint8Array): void {
    const limit = activeMeter().limits.maxOutputBytes ?? Infinity;
    if ((this.written += bytes.length) > limit) {
      throw new WeftError("LIMIT_OUTPUT", `The output grew past the limit of ${limit} bytes`);
    }
    spend(bytes.length >>> 4);
    this.options.emit(bytes);
  }
}
