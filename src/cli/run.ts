import type { Command } from "commander";
import { type CompiledScript, Input, locationOf, placeOf, writeItems, writeOutput } from "../tooling";
import { writeTo } from "./destination";
import { addHostOptions, type HostOptions, runOptionsOf } from "./host-options";
import { addInputOptions, CommandInputs, type InputOptions } from "./input-options";
import { refuse } from "./options";
import { addScriptOptions, loadScript } from "./script-options";
import { tell } from "./terminal";

export interface RunCommandOptions extends InputOptions, HostOptions {
  readonly output?: string;
  readonly split?: boolean;
  readonly verbose?: boolean;
}

export function addRunCommand(program: Command): void {
  const command = program.command("run").description("run a script and print its result");
  addHostOptions(addInputOptions(addScriptOptions(command)))
    .option("-o, --output <FILE>", "write the result to a file, which a failed run leaves as it was")
    .option("--split", "write each item of the result to a file of its own: -o 'out/{index}.xml'")
    .option("-v, --verbose", "say whether each input streams and, if not, why")
    .action((text: string | undefined, options: RunCommandOptions) => run(command, text, options));
}

function run(command: Command, text: string | undefined, options: RunCommandOptions): void {
  const { output = "", split } = options;
  if (split && !output.includes("{index}")) refuse(command, "--split needs -o with {index} in the file's name");
  const script = loadScript(command, text, options);
  const inputs = new CommandInputs(command, options, script);
  const runOptions = runOptionsOf(options);
  try {
    if (options.verbose) explainStreaming(script, inputs);
    if (!split) return writeTo(options.output, (emit) => writeOutput(script, inputs.values, runOptions, emit));
    writeItems(script, inputs.values, runOptions, ({ bytes }, index) =>
      writeTo(output.replaceAll("{index}", String(index)), (emit) => emit(bytes)),
    );
  } finally {
    inputs.close();
  }
}

function explainStreaming(script: CompiledScript, inputs: CommandInputs): void {
  for (const [name, plan] of script.streamPlans) {
    const given = inputs.values[name];
    if (!(given instanceof Input)) continue;
    const { id, reader } = script.channelFor(name, given).format;
    if (!reader?.streams) tell(`${name} does not stream: the ${id} format is read whole`);
    else if (plan.streams) tell(`${name} streams${plan.path.length > 0 ? ` at .${plan.path.join(".")}` : ""}`);
    else tell(`${name} does not stream: ${plan.reason}, at ${placeOf(locationOf(plan.span))}`);
  }
}
