import { json } from "@codemirror/lang-json";
import { xml } from "@codemirror/lang-xml";
import { yaml } from "@codemirror/lang-yaml";
import { syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tagHighlighter, tags } from "@lezer/highlight";
import { formatOf, JSON_TYPE } from "../formats";
import type { Preview } from "../engine/protocol";
import { highlighting } from "./highlighting";

/** Data takes the same classes, and so the same colours, as DataWeave. */
const COLOURS = syntaxHighlighting(
  tagHighlighter([
    { tag: [tags.propertyName, tags.tagName], class: "token-key" },
    { tag: tags.attributeName, class: "token-builtin" },
    { tag: [tags.string, tags.attributeValue], class: "token-string" },
    { tag: tags.number, class: "token-number" },
    { tag: [tags.bool, tags.null, tags.character], class: "token-constant" },
    { tag: [tags.comment, tags.meta], class: "token-comment" },
    { tag: tags.punctuation, class: "token-punctuation" },
  ]),
);

export const PLAIN: Extension = [];

const BY_FORMAT: Readonly<Record<string, Extension>> = {
  dw: highlighting,
  java: [json(), COLOURS],
  json: [json(), COLOURS],
  ndjson: [json(), COLOURS],
  xml: [xml(), COLOURS],
  yaml: [yaml(), COLOURS],
};

export function languageOf(mimeType: string): Extension {
  return BY_FORMAT[formatOf(mimeType)?.id ?? ""] ?? PLAIN;
}

export function languageOfPreview({ kind }: Preview, mimeType: string): Extension {
  return kind === "bytes" ? PLAIN : languageOf(kind === "data" ? JSON_TYPE : mimeType);
}
