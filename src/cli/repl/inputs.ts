import type { Command } from "commander";
import type { Inputs } from "../../index";
import { Input } from "../../tooling";
import { CommandInputs, type InputOptions } from "../input-options";
import { refuse } from "../options";

/** Every file is read whole at the start, so that a change to it does not reach the session. */
export function readInputs(command: Command, options: InputOptions): Inputs {
  const piped = options.input?.find(([, file]) => file === "-");
  if (piped) refuse(command, `standard input holds the entries, so \`${piped[0]}\` must be a file`);
  const inputs = new CommandInputs(command, options, undefined, false);
  try {
    const values = { ...inputs.values };
    for (const [name, source] of inputs.sources) {
      const given = values[name];
      if (!(given instanceof Input) || given.content !== source) continue;
      const chunks: Uint8Array[] = [];
      for (let chunk = source.next(); chunk; chunk = source.next()) chunks.push(chunk);
      values[name] = given.with(Buffer.concat(chunks));
    }
    return values;
  } finally {
    inputs.close();
  }
}
