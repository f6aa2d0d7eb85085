import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { compile, type Inputs, type Output, type RunOptions } from "../index";
import { Input, mimeTypeOfFile, type ScenarioInputs } from "../tooling";
import { readText } from "./files";
import { nodeHost } from "./host";
import { modulesFrom } from "./modules";
import { projectFolders } from "./project";
import { ScenarioFolder } from "./scenario-folder";

const SCRIPT = "transform.dwl";

export interface CaseOptions extends Omit<RunOptions, "defaultMimeType"> {
  /** Where modules and schemas are looked for, after the case's folder and its project's. */
  readonly folders?: readonly string[];
}

/** The format is left open, so that an `input` directive counts before the extension. */
function toInputs(inputs: ScenarioInputs): Inputs {
  return Object.fromEntries(
    [...inputs].map(([name, held]) => [
      name,
      held instanceof Map ? toInputs(held) : new Input(held.content, undefined, held.properties, held.file),
    ]),
  );
}

/** A scenario that has its own script. */
export class CaseFolder extends ScenarioFolder {
  static isAt(folder: string): boolean {
    return existsSync(join(folder, SCRIPT));
  }

  /** `folder` itself if it is a case, or else the cases anywhere below it. */
  static findIn(folder: string): CaseFolder[] {
    if (CaseFolder.isAt(folder)) return [new CaseFolder(folder)];
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
      .map(({ name }) => name)
      .sort()
      .flatMap((name) => CaseFolder.findIn(join(folder, name)));
  }

  get scriptFile(): string {
    return join(this.path, SCRIPT);
  }

  /** Runs in UTC, with no environment and no network, so that the result is the same on every machine. `host` amends that. */
  run({ folders: more = [], host, ...options }: CaseOptions = {}): Output {
    const folders = [this.path, ...projectFolders(this.path), ...more];
    const script = compile(readText(this.scriptFile), { name: this.scriptFile, modules: modulesFrom(folders) });
    return script.run(toInputs(this.inputs()), {
      ...options,
      defaultMimeType: mimeTypeOfFile(this.expectedFile ?? ""),
      host: nodeHost({ folders, timeZone: "UTC", runScripts: true, ...host }),
    });
  }
}
