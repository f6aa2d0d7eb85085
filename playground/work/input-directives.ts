import { parse, type Property } from "../../src/tooling";
import { extensionOf, formatOf, formatOfFile } from "../formats";
import { directiveInsertion } from "../language/header";
import { stringLiteral } from "../language/tokens";
import { SCRIPT_PATH, type WorkInput } from "./work";

type Directive = ReturnType<typeof parse>["directives"][number];
type InputDirective = Extract<Directive, { kind: "input" }>;

/**
 * A case folder knows an input's format only by its extension, and has no place for its properties.
 * So what the extension cannot say is written into the script's `input` directives.
 */
export function withInputsDeclared(script: string, inputs: readonly WorkInput[]): string {
  return inputs.reduce(withInputDeclared, script);
}

function withInputDeclared(script: string, { name, mimeType, properties }: WorkInput): string {
  const format = formatOf(mimeType);
  const directive = findDirective(script, name);
  const implied = directive?.format ? formatOf(directive.format) : formatOfFile(extensionOf(mimeType));
  if (implied === format && Object.keys(properties).length === 0) return script;

  const textOf = ({ span }: Pick<Directive, "span">): string => script.slice(span.start, span.end);
  const declared = implied === format ? (directive?.properties ?? []) : [];
  const settings = [
    ...declared.filter((property) => !Object.hasOwn(properties, property.name)).map(textOf),
    ...Object.entries(properties).map(([key, value]) => `${key}=${literal(value, format?.reader?.properties[key])}`),
  ];
  const type = directive?.type ? `: ${textOf(directive.type)}` : "";
  const line = `input ${name}${type} ${mimeType} ${settings.join(", ")}`.trimEnd();
  if (directive) return script.slice(0, directive.span.start) + line + script.slice(directive.span.end);
  const { from, insert } = directiveInsertion(script, line);
  return script.slice(0, from) + insert + script.slice(from);
}

function findDirective(text: string, name: string): InputDirective | undefined {
  try {
    const { directives } = parse({ name: SCRIPT_PATH, text });
    return directives.filter((directive) => directive.kind === "input").find((input) => input.name === name);
  } catch {
    return undefined;
  }
}

function literal(value: string, property: Property | undefined): string {
  return property?.type !== "String" && /^(true|false|0|[1-9]\d*)$/.test(value) ? value : stringLiteral(value);
}
