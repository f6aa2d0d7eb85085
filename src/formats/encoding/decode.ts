import { type Cursor, encodeText, joinBytes } from "../../values";
import { Utf8Decoder } from "./decode-utf8";
import { type Decoder, decoderFor } from "./decoders";
import { type CharsetHints, detectCharset, showsCharset } from "./detect";

export interface DecodeOptions extends CharsetHints {
  readonly warn: (message: string) => void;
}

/** The text in pieces that are not empty. Where the chunks were cut changes neither the text nor the warnings. */
export function decodeChunks(next: Cursor<Uint8Array>, options: DecodeOptions): Cursor<string> {
  return convertChunks(
    next,
    options,
    (decoder, bytes) => decoder.write(bytes),
    (text) => text,
  );
}

/** As `decodeChunks`, but in UTF-8. */
export function transcodeChunks(next: Cursor<Uint8Array>, options: DecodeOptions): Cursor<Uint8Array> {
  const transcode = (decoder: Decoder, bytes: Uint8Array): Uint8Array =>
    decoder instanceof Utf8Decoder ? decoder.check(bytes) : encodeText(decoder.write(bytes));
  return convertChunks(next, options, transcode, (text) => encodeText(text));
}

function convertChunks<Piece extends { readonly length: number }>(
  next: Cursor<Uint8Array>,
  options: DecodeOptions,
  convert: (decoder: Decoder, bytes: Uint8Array) => Piece,
  fromText: (text: string) => Piece,
): Cursor<Piece> {
  let start: Uint8Array | undefined;
  let decoder: Decoder | undefined;
  let hasInput = true;

  const accept = (chunk: Uint8Array | undefined): Piece | undefined => {
    if (decoder) return chunk && convert(decoder, chunk);
    if (chunk) start = start ? joinBytes([start, chunk]) : chunk;
    const head = start;
    if (!head || (chunk && !showsCharset(head, options))) return undefined;
    const { charset, markLength } = detectCharset(head, options);
    decoder = decoderFor(charset, options.warn);
    return convert(decoder, markLength > 0 ? head.subarray(markLength) : head);
  };

  return () => {
    while (hasInput) {
      const chunk = next();
      hasInput = chunk !== undefined;
      const piece = accept(chunk);
      if (piece && piece.length > 0) return piece;
    }
    const rest = decoder?.end();
    decoder = undefined;
    return rest ? fromText(rest) : undefined;
  };
}
