import { lazy } from "../../values";
import { defineFormat, type Format } from "../format";
import type { Subtype } from "./headers";
import { READER_PROPERTIES, WRITER_PROPERTIES } from "./properties";

const reader = lazy(() => require("./reader") as typeof import("./reader"));
const writer = lazy(() => require("./writer") as typeof import("./writer"));

/** The subtypes are read alike, and differ in the headers that their parts are written with. */
function defineSubtype(subtype: Subtype, naming: Pick<Format, "id" | "summary" | "mimeTypes" | "extensions">): Format {
  return defineFormat({
    ...naming,
    binary: true,
    reader: {
      properties: READER_PROPERTIES,
      read: (document, properties, context) => reader().readMultipart(document, properties, context),
    },
    writer: {
      properties: WRITER_PROPERTIES,
      write: (value, sink, { boundary }, context) => writer().writeMultipart(value, sink, subtype, boundary, context),
    },
  });
}

export const multipart = defineSubtype("form-data", {
  id: "multipart",
  summary: "A form upload, as named parts that each have headers and content in a format of its own.",
  mimeTypes: ["multipart/form-data"],
  extensions: [".multipart"],
});

export const multipartRelated = defineSubtype("related", {
  id: "multipart-related",
  summary: "A multipart message whose parts are written with a `Content-ID`.",
  mimeTypes: ["multipart/related"],
  extensions: [],
});

export const multipartMixed = defineSubtype("mixed", {
  id: "multipart-mixed",
  summary: "Any other multipart message. Its parts are written with no headers but their own.",
  mimeTypes: ["multipart/mixed", "multipart/*"],
  extensions: [],
});
