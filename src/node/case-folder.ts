import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { compile, type Output } from "../index";
import { Input, mimeTypeOfFile } from "../tooling";
import { readBytes, readText } from "./files";
import { nodeHost } from "./host";
import { modulesFrom } from "./modules";

const SCRIPT = "transform.dwl";

/** A script, its inputs in `inputs/NAME.EXT`, and its result in `out.EXT`. */
export class CaseFolder {
  constructor(readonly path: string) {}

  /** `folder` itself if it is a case, or else the cases anywhere below it. */
  static findIn(folder: string): CaseFolder[] {
    if (existsSync(join(folder, SCRIPT))) return [new CaseFolder(folder)];
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
      .map(({ name }) => name)
      .sort()
      .flatMap((name) => CaseFolder.findIn(join(folder, name)));
  }

  get expectedFile(): string | undefined {
    const name = readdirSync(this.path).find((file) => file.startsWith("out."));
    return name && join(this.path, name);
  }

  /** Runs in UTC, with the folder and `moreFolders` as the places for modules and schemas. */
  run(moreFolders: readonly string[] = []): Output {
    const folders = [this.path, ...moreFolders];
    const name = join(this.path, SCRIPT);
    const script = compile(readText(name), { name, modules: modulesFrom(folders) });
    const defaultMimeType = mimeTypeOfFile(this.expectedFile ?? "");
    return script.run(this.inputs(), {
      defaultMimeType,
      host: nodeHost({ folders, timeZone: "UTC", runScripts: true }),
    });
  }

  private inputs(): Record<string, Input> {
    const folder = join(this.path, "inputs");
    const files = existsSync(folder) ? readdirSync(folder).filter((file) => !file.startsWith(".")) : [];
    const read = (file: string): Input => new Input(readBytes(file), undefined, undefined, file);
    return Object.fromEntries(files.map((file) => [parse(file).name, read(join(folder, file))]));
  }
}
