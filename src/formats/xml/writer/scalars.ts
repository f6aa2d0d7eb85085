import {
  Binary,
  describe,
  encodeText,
  formatNumber,
  isNumber,
  metadataOf,
  type Namespace,
  plain,
  propertyText,
  type StoredObject,
  textOf,
  toBase64,
  type Value,
} from "../../../values";
import { skipsNulls } from "../../properties";
import { Unwritable, within } from "../../unwritable";
import { XSD, XSI } from "../names";
import type { WriterProperties } from "../properties";
import type { Element } from "./element";
import { type Escaper, needsBase64 } from "./escape";

/** Writes the values that have no children: as attributes, or as an element's text. */
export class ScalarWriter {
  private readonly skipsNullAttributes: boolean;

  constructor(
    private readonly escaper: Escaper,
    private readonly properties: WriterProperties,
    private readonly defaultNamespace: Namespace | undefined,
  ) {
    this.skipsNullAttributes = skipsNulls(properties.skipNullOn, "attributes");
  }

  /** Some attribute is left once nulls are skipped. */
  writesAny(attributes: StoredObject | undefined): boolean {
    for (let index = 0; attributes && index < attributes.size; index++) {
      if (!this.isSkipped(attributes.valueAt(index))) return true;
    }
    return false;
  }

  writeAttributes(element: Element, attributes: StoredObject): void {
    for (let index = 0; index < attributes.size; index++) {
      const name = attributes.nameAt(index);
      const value = attributes.valueAt(index);
      if (this.isSkipped(value)) continue;
      try {
        const metadata = metadataOf(value);
        if (metadata) declareMentioned(element, metadata);
        const text = plain(value) === null ? "null" : requiredText(value, "an attribute");
        element.addAttribute(name, attributes.namespaceAt(index) ?? this.defaultNamespace, text);
      } catch (error) {
        throw within(error, `@${name}`);
      }
    }
  }

  writeContent(element: Element, annotated: Value): void {
    const value = plain(annotated);
    const metadata = metadataOf(annotated);
    if (value === null) {
      if (this.properties.writeNilOnNull) mark(element, "nil", "true");
    } else if (value instanceof Binary) {
      writeBinary(element, value.bytes);
    } else if (isNumber(value) && metadata?.get("format") !== undefined) {
      element.addText(this.escaper.text(formatNumber(value, metadata)));
    } else {
      const text = requiredText(value, "an element's text");
      const isCData = typeof value === "string" && metadata !== undefined && propertyText(metadata, "cdata") === "true";
      if (this.properties.onInvalidChar === "base64" && needsBase64(text)) {
        writeBinary(element, encodeText(text));
      } else element.addText(isCData ? this.escaper.section(text) : this.escaper.text(text));
    }
  }

  private isSkipped(attribute: Value): boolean {
    return this.skipsNullAttributes && plain(attribute) === null;
  }
}

function requiredText(value: Value, place: string): string {
  const text = textOf(plain(value));
  if (text === undefined) throw new Unwritable(`XML cannot hold ${describe(value)} as ${place}`);
  return text;
}

/** A value such as `xsi:type`'s mentions a prefix, and has that prefix's namespace as metadata. */
function declareMentioned(element: Element, metadata: StoredObject): void {
  const [prefix, uri] = [propertyText(metadata, "nsPrefix"), propertyText(metadata, "nsUri")];
  if (prefix !== undefined && uri !== undefined) element.declare(prefix, uri);
}

function canMark(element: Element, name: string): boolean {
  return element.takesAttributes && !element.hasAttribute(name, XSI);
}

function mark(element: Element, name: string, text: string): void {
  if (canMark(element, name)) element.addAttribute(name, XSI, text);
}

function writeBinary(element: Element, bytes: Uint8Array): void {
  if (canMark(element, "type")) element.declare(XSD.prefix, XSD.uri);
  mark(element, "type", `${XSD.prefix}:base64Binary`);
  element.addText(toBase64(bytes));
}
