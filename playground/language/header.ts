// What a script's header says. A script that is being typed seldom parses, so these read lines and tokens.
import { formatOf } from "../formats";
import { codeTokensOf } from "./tokens";

const INPUT_DIRECTIVE = /^[ \t]*input\s+(\w+)[ \t]+([\w.+/-]+)(?:.*,[ \t]*\r?\n)*.*/gm;
const IMPORT = /^[ \t]*import\s+(\*|[\w\s,]+?)\s+from\s+([\w:]+)/gm;
const DIRECTIVE_START = /^(---|@|input|output|import|var|fun|ns|type|annotation)$/;

export function inputDirectives(script: string): string[] {
  return script.match(INPUT_DIRECTIVE) ?? [];
}

/** The usual MIME type of the format that the script states for an input. */
export function declaredFormat(script: string, inputName: string): string | undefined {
  const directive = [...script.matchAll(INPUT_DIRECTIVE)].find(([, name]) => name === inputName);
  return directive && formatOf(directive[2])?.mimeTypes[0];
}

export function outputFormat(script: string): string | undefined {
  return /^[ \t]*output\s+([\w.+/-]+)/m.exec(script)?.[1];
}

/** Tells whether the script can use a name of a library module without its path. */
export function importsOf(script: string): (module: string, name: string) => boolean {
  const imported = new Set(["dw::Core::*"]);
  for (const [, names, module] of script.matchAll(IMPORT)) {
    for (const name of names.split(",")) imported.add(`${module}::${name.trim()}`);
  }
  return (module, name) => imported.has(`${module}::*`) || imported.has(`${module}::${name}`);
}

/** The edit that adds a directive to a script's header, or gives it a header if it has none. */
export function directiveInsertion(script: string, directive: string): { from: number; insert: string } {
  const [first] = codeTokensOf(script);
  if (first?.text.startsWith("%dw")) {
    const version = /^%dw\s*[\d.]*/.exec(script.slice(first.start)) as RegExpExecArray;
    return { from: first.start + version[0].length, insert: `\n${directive}` };
  }
  return { from: 0, insert: DIRECTIVE_START.test(first?.text ?? "") ? `${directive}\n` : `${directive}\n---\n` };
}

/** The start of the script's body on one line, to know it by. */
export function gistOf(script: string): string {
  const lines = script.slice(script.search(/^---/m) + 1).split("\n");
  const body = lines.filter((line) => !/^\s*(--|\/\/)/.test(line));
  return body.join(" ").replace(/\s+/g, " ").trim().slice(0, 120);
}
