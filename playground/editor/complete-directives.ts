import type { Completion } from "@codemirror/autocomplete";
import { formatName, formatOf, FORMATS } from "../formats";

const DIRECTIVE = /^\s*(output|input\s+\w+)\s+(?:([\w.+/-]+)\s+(?:.*,\s*)?)?([\w.+/-]*)$/;

/** The formats, or a format's properties, where `line` is the start of an `input` or `output` directive. */
export function directiveOptions(
  line: string,
  isAskedFor: boolean,
): { typed: string; options: Completion[] } | undefined {
  const [, directive, mimeType, typed] = DIRECTIVE.exec(line) ?? [];
  if (directive === undefined) return undefined;
  const side = directive === "output" ? "writer" : "reader";
  if (mimeType === undefined) {
    const labels = FORMATS.filter((format) => format[side]).map(({ mimeTypes }) => mimeTypes[0]);
    return { typed, options: labels.map((label) => ({ label, detail: formatName(label), type: "namespace" })) };
  }
  const properties = isAskedFor || typed !== "" ? Object.entries(formatOf(mimeType)?.[side]?.properties ?? {}) : [];
  const options = properties.map(([label, { type, summary }]) => ({
    label,
    apply: `${label}=`,
    detail: type,
    info: summary.replaceAll("`", ""),
    type: "property",
  }));
  return { typed, options };
}
