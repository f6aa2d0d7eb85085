import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { isAscii, isUtf8 } from "node:buffer";
import { cursorOver, drain } from "../../values";
import { decodeChunks, transcodeChunks } from "./decode";
import { examine } from "./utf8";

const edges = fc.constantFrom(0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5);
const piece = fc.oneof(
  fc.constantFrom("plain text", "é", "€", "😀").map((text) => Buffer.from(text)),
  fc.array(edges, { maxLength: 4 }).map((bytes) => Buffer.from(bytes)),
);

test("bytes are judged as Node judges them", () => {
  const property = fc.property(fc.array(piece, { maxLength: 3 }), (pieces) => {
    const bytes = Buffer.concat(pieces);
    expect(examine(bytes)).toBe(isAscii(bytes) ? "ascii" : isUtf8(bytes) ? "utf-8" : "invalid");
  });
  fc.assert(property, { seed: 8, numRuns: 5000 });
});

test("transcoding gives the text and the warnings that decoding gives", () => {
  const property = fc.property(fc.array(piece), (pieces) => {
    const [decoding, transcoding]: string[][] = [[], []];
    const text = drain(decodeChunks(cursorOver(pieces), { charset: undefined, warn: (line) => decoding.push(line) }));
    const bytes = drain(
      transcodeChunks(cursorOver(pieces), { charset: undefined, warn: (line) => transcoding.push(line) }),
    );
    expect([Buffer.concat(bytes).toString(), transcoding]).toEqual([text.join(""), decoding]);
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});
