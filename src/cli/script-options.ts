import type { Command } from "commander";
import { delimiter, dirname } from "node:path";
import { modulesFrom } from "../node";
import { readText } from "../node/files";
import { type CompiledScript, compileScript } from "../tooling";
import { refuse } from "./options";
import { warn } from "./terminal";

export interface ScriptOptions {
  readonly file?: string;
  readonly path?: string;
}

export function addPathOption(command: Command): Command {
  return command.option("--path <A:B>", "more folders and jars that hold modules and schemas");
}

export function addScriptOptions(command: Command): Command {
  command.argument("[script]", "the text of the script").option("-f, --file <FILE>", "read the script from a file");
  return addPathOption(command);
}

/** Where modules and resources are looked for: beside the script, on `--path`, and in the working folder. */
export function searchPath({ file, path }: ScriptOptions): string[] {
  return [...(file === undefined ? [] : [dirname(file)]), ...(path?.split(delimiter).filter(Boolean) ?? []), "."];
}

export function loadScript(
  command: Command,
  text: string | undefined,
  options: ScriptOptions,
  inputs?: readonly string[],
): CompiledScript {
  const { file } = options;
  if (text !== undefined && file !== undefined) refuse(command, "give the script as text or with -f, not both");
  if (text !== undefined && /^[\w./\\-]+\.dwl$/i.test(text)) {
    refuse(command, `to run a file, put -f before it: -f ${text}`);
  }
  const source = file === undefined ? text : readText(file, warn);
  if (source === undefined) refuse(command, "give a script, as text or with -f FILE");
  const modules = modulesFrom(searchPath(options), { readAnyFile: true });
  return compileScript(source, { name: file, inputs, modules });
}
