import { type CompiledScript, Input, locationOf, placeOf } from "../tooling";
import type { CommandInputs } from "./input-options";
import { tell } from "./terminal";

/** Says of each input whether it streams and, if not, what stands in the way. */
export function explainStreaming(script: CompiledScript, inputs: CommandInputs): void {
  for (const [name, plan] of script.streamPlans) {
    const given = inputs.values[name];
    if (!(given instanceof Input)) continue;
    const { id, reader } = script.channelFor(name, given).format;
    if (!reader?.streams) tell(`${name} does not stream: the ${id} format is read whole`);
    else if (plan.streams) tell(`${name} streams${plan.path.length > 0 ? ` at .${plan.path.join(".")}` : ""}`);
    else tell(`${name} does not stream: ${plan.reason}, at ${placeOf(locationOf(plan.span))}`);
  }
}
