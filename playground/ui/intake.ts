import { type AddedFile, belongsWithScript, withInputFile, withScriptFile } from "../work/added-files";
import { type CaseFolder, fromCaseFolder, hasNestedInputs, unzipCase } from "../work/case-folder";
import type { Session } from "../work/session";
import type { Store } from "../work/store";
import type { Work } from "../work/work";
import { readFile } from "./files";
import type { Notices } from "./notices";

/** Data goes into the input at `index`, if there is one, and each further file of data makes an input. */
type Destination = "script" | { readonly index: number };

/** Puts dropped and chosen files where they belong. */
export class Intake {
  constructor(
    private readonly store: Store,
    private readonly session: Session,
    private readonly notices: Notices,
  ) {}

  async take(files: readonly File[], destination: Destination): Promise<void> {
    const names = files.map(({ name }) => name).join(", ");
    try {
      const added = await Promise.all(files.map(readFile));
      const folder = added.length === 1 && /\.zip$/i.test(names) ? unzipCase(added[0].bytes) : undefined;
      if (folder) this.openCase(folder);
      else if (added.length > 0) {
        this.notices.editUndoably(this.store, this.workWith(added, destination), `Opened ${names}.`);
      }
    } catch (error) {
      this.notices.warn(`Cannot open ${names}: ${(error as Error).message}`);
    }
  }

  private openCase(folder: CaseFolder): void {
    this.session.openNew(fromCaseFolder(folder));
    if (hasNestedInputs(folder)) {
      this.notices.warn("The folders within inputs/ are left out: here an input is one file.");
    }
  }

  private workWith(added: readonly AddedFile[], destination: Destination): Work {
    let { work } = this.store;
    let index = destination !== "script" && destination.index < work.inputs.length ? destination.index : undefined;
    for (const file of added) {
      if (destination === "script" || belongsWithScript(file)) work = withScriptFile(work, file);
      else {
        work = withInputFile(work, file, index);
        index = undefined;
      }
    }
    return work;
  }
}
