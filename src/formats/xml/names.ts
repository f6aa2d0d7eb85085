import { Namespace } from "../../values";

export const XML = new Namespace("xml", "http://www.w3.org/XML/1998/namespace");
export const XSI = new Namespace("xsi", "http://www.w3.org/2001/XMLSchema-instance");
export const XSD = new Namespace("xsd", "http://www.w3.org/2001/XMLSchema");

/** The key of text that stands beside elements. */
export const TEXT_KEY = "__text";

/** In any case, so that text is still text after a script has put all keys in capitals. */
export function isTextKey(name: string): boolean {
  return name.length === TEXT_KEY.length && name[0] === "_" && name.toLowerCase() === TEXT_KEY;
}

// The productions NameStartChar and NameChar of XML 1.0, fifth edition.
const NAME_START =
  ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F" +
  "\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
const NAME = new RegExp(`^[${NAME_START}][\\u0300-\\u036F${NAME_START}\\-.0-9\\xB7\\u203F\\u2040]*$`, "u");

export function isXmlName(text: string): boolean {
  return NAME.test(text);
}
