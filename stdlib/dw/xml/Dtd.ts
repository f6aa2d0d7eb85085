import {
  type Builtin,
  kindType,
  type LibraryModule,
  namedType,
  overload,
  p,
  propertyText,
  WeftError,
  WeftType,
} from "../../../src/values";

const fields = ["rootName", "publicId", "systemId", "internalSubset"].map((name) => ({
  name,
  namespace: undefined,
  attributes: [],
  optional: name !== "rootName",
  repeated: false,
  type: kindType("String"),
}));

const DocType = namedType("DocType", new WeftType({ is: "object", fields, closed: false, ordered: false }));

const docTypeAsString = {
  name: "docTypeAsString",
  summary: "The parts of a DOCTYPE on one line, without quotes.",
  example: ['docTypeAsString({ rootName: "invoice", systemId: "invoice.dtd" })', '"invoice SYSTEM invoice.dtd"'],
  overloads: [
    overload([p.object("docType", "DocType")], "String", (docType) => {
      const [rootName, publicId, systemId, subset] = fields.map(({ name }) => propertyText(docType, name));
      if (rootName === undefined) throw new WeftError("TYPE", "A DocType needs a `rootName`");
      const parts = [rootName];
      if (systemId !== undefined) parts.push(publicId === undefined ? "SYSTEM" : `PUBLIC ${publicId}`, systemId);
      if (subset !== undefined) parts.push(`[${subset}]`);
      return parts.join(" ");
    }),
  ],
} satisfies Builtin;

export const library: LibraryModule = {
  summary: "XML's document type declarations.",
  functions: [docTypeAsString],
  types: { DocType },
};
