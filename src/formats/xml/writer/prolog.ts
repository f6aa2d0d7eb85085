import { asObject, metadataOf, plain, propertyText, type Value } from "../../../values";
import { Unwritable } from "../../unwritable";
import { isXmlName } from "../names";
import type { WriterProperties } from "../properties";

/** What stands before the root: the XML declaration, and the DOCTYPE in the value's metadata. */
export function prologOf(value: Value, charset: string, properties: WriterProperties): string {
  const { writeDeclaration, doubleQuoteInDeclaration, indent } = properties;
  const quote = doubleQuoteInDeclaration ? '"' : "'";
  const lines = writeDeclaration ? [`<?xml version=${quote}1.0${quote} encoding=${quote}${charset}${quote}?>`] : [];
  const docType = metadataOf(value)?.get("docType") ?? null;
  if (plain(docType) !== null) lines.push(docTypeDeclaration(docType));
  return lines.map((line) => (indent ? `${line}\n` : line)).join("");
}

function docTypeDeclaration(docType: Value): string {
  const fields = asObject(docType).stored();
  const [rootName = "", publicId, systemId, subset] = ["rootName", "publicId", "systemId", "internalSubset"].map(
    (name) => propertyText(fields, name),
  );
  if (!isXmlName(rootName)) throw new Unwritable("The `rootName` of the `docType` is not an XML name");
  const parts = [rootName];
  if (systemId) parts.push(publicId ? `PUBLIC ${quoted(publicId)}` : "SYSTEM", quoted(systemId));
  if (subset) parts.push(`[${subset}]`);
  return `<!DOCTYPE ${parts.join(" ")}>`;
}

function quoted(identifier: string): string {
  if (!identifier.includes('"')) return `"${identifier}"`;
  if (!identifier.includes("'")) return `'${identifier}'`;
  throw new Unwritable("An identifier of the `docType` cannot have both kinds of quote");
}
