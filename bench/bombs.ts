import { deflateSync, unzipSync, zipSync } from "fflate";
import { compile } from "../src";

/** A small input that would nest or expand without end. */
export interface Bomb {
  readonly name: string;
  readonly mimeType: string;
  content(): string | Uint8Array;
}

/** For Protobuf, as the resource `node.proto`. */
export const NODE_SCHEMA = Buffer.from('syntax = "proto3"; message Node { Node next = 1; }');

const DEPTH = 100_000;
const UNPACKED_BYTES = 40e6;

const nest = (open: string, close: string, middle = ""): string => open.repeat(DEPTH) + middle + close.repeat(DEPTH);
const doublings = (define: (level: number) => string): string =>
  Array.from({ length: 40 }, (_, n) => define(n)).join("");

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}

function entities(): string {
  const declarations = doublings((n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`);
  return `<!DOCTYPE a [<!ENTITY e0 "x">${declarations}]><a>&e40;</a>`;
}

function workbook(): Uint8Array {
  const parts = unzipSync(compile("output excel --- {Sheet: [{a: 1}]}").run().bytes);
  const sheet = Object.keys(parts).find((name) => name.includes("worksheets/")) as string;
  return zipSync({ ...parts, [sheet]: Buffer.concat([parts[sheet], Buffer.alloc(UNPACKED_BYTES, " ")]) });
}

function avroFile(schema: unknown, codec: string, count: number, block: Uint8Array): Uint8Array {
  const long = (value: number): Uint8Array => Uint8Array.from(varint(value * 2));
  const sized = (content: string | Uint8Array): Uint8Array[] => [long(content.length), Buffer.from(content)];
  const metadata = ["avro.schema", JSON.stringify(schema), "avro.codec", codec].flatMap(sized);
  const marker = new Uint8Array(16);
  const header = [Buffer.from("Obj\x01"), long(2), ...metadata, long(0), marker];
  return Buffer.concat([...header, long(count), ...sized(block), marker]);
}

function nestedMessage(): Uint8Array {
  let message: number[] = [];
  for (let level = 0; level < 2000; level++) message = [0x0a, ...varint(message.length), ...message];
  return Uint8Array.from(message);
}

const bomb = (name: string, mimeType: string, content: Bomb["content"]): Bomb => ({ name, mimeType, content });
const LINKED = { type: "record", name: "Node", fields: [{ name: "next", type: ["null", "Node"] }] };

export const BOMBS: readonly Bomb[] = [
  bomb("a nested script", "dw", () => nest("[", "]")),
  bomb("a nested regex", "dw", () => `"a" matches /${nest("(", ")")}/`),
  bomb("nested JSON", "json", () => nest("[", "]")),
  bomb("nested NDJSON", "ndjson", () => nest('{"a":', "}", "1")),
  bomb("nested XML", "xml", () => nest("<a>", "</a>")),
  bomb("nested YAML", "yaml", () => nest("[", "]")),
  bomb("nested Avro", "avro", () => avroFile(LINKED, "null", 1, Buffer.from(`${"\x02".repeat(DEPTH)}\0`))),
  bomb("nested Protobuf", "protobuf; descriptorUrl=node.proto; messageType=Node", nestedMessage),
  bomb("XML entities", "xml; supportDtd=true", entities),
  bomb("XML entities, any number", "xml; supportDtd=true; maxEntityCount=1e15", entities),
  bomb("YAML aliases", "yaml", () => `a0: &a0 [1]\n${doublings((n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}`),
  bomb("a zipped workbook", "excel", workbook),
  bomb("a deflated Avro block", "avro", () =>
    avroFile("null", "deflate", 1, deflateSync(new Uint8Array(UNPACKED_BYTES))),
  ),
  bomb("Avro records of no size", "avro", () => avroFile("null", "null", 1e15, new Uint8Array(0))),
  bomb("Avro items of no size", "avro", () =>
    avroFile({ type: "array", items: "null" }, "null", 1, Uint8Array.from([...varint(2e15), 0])),
  ),
];
