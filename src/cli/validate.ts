import type { Command } from "commander";
import { addScriptOptions, loadScript, type ScriptOptions } from "./script-options";
import { tell } from "./terminal";

interface ValidateOptions extends ScriptOptions {
  readonly input?: readonly string[];
  readonly silent?: boolean;
}

export function addValidateCommand(program: Command): void {
  const command = program
    .command("validate")
    .description("check a script's syntax, names and directives without running it");
  addScriptOptions(command)
    .option("-i, --input <NAME>", "an input that the script may use; the default is payload", inputNames)
    .option("-s, --silent", "print nothing when the script is valid")
    .action((text: string | undefined, options: ValidateOptions) => {
      loadScript(command, text, options, ["params", ...(options.input ?? ["payload"])]);
      if (!options.silent) tell("No errors found.");
    });
}

/** Takes `run`'s `NAME=FILE` too. */
function inputNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text.split("=")[0]];
}
