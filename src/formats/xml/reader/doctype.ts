import { Malformed } from "../../common/malformed";

/** The fields of `dw::xml::Dtd::DocType`. */
export type DocType = {
  readonly rootName: string;
  readonly publicId: string | undefined;
  readonly systemId: string | undefined;
  readonly internalSubset: string | undefined;
};

export const QUOTED = `"[^"]*"|'[^']*'`;
export const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s+(?<publicId>${QUOTED}))\\s*(?<systemId>${QUOTED})`;

const DOCTYPE = new RegExp(`^\\s+(?<rootName>[^\\s[]+)(?:\\s+${EXTERNAL_ID})?\\s*(?:\\[(?<subset>.*)\\]\\s*)?$`, "s");

export function unquote(quoted: string | undefined): string | undefined {
  return quoted?.slice(1, -1);
}

/** `text` is what stands between `<!DOCTYPE` and its `>`. */
export function parseDocType(text: string): DocType {
  const parts = DOCTYPE.exec(text)?.groups;
  if (!parts) throw new Malformed("The DOCTYPE needs a name, then at most a SYSTEM or PUBLIC identifier and `[…]`");
  return {
    rootName: parts.rootName,
    publicId: unquote(parts.publicId),
    systemId: unquote(parts.systemId),
    internalSubset: parts.subset || undefined,
  };
}
