import { type AddedFile, belongsWithScript, withInputFile, withScriptFile } from "../work/added-files";
import { fromCaseFolder, unzipCase } from "../work/case-folder";
import type { Session } from "../work/session";
import type { Store } from "../work/store";
import { readFile } from "./files";
import type { Notices } from "./notices";

/** Puts dropped and chosen files where they belong. */
export class Intake {
  constructor(
    private readonly store: Store,
    private readonly session: Session,
    private readonly notices: Notices,
  ) {}

  /** The first file of data goes into the input at `index`, if there is one, and each further file makes an input. */
  async take(files: readonly File[], destination: "script" | { index: number }): Promise<void> {
    const names = files.map(({ name }) => name).join(", ");
    let added: AddedFile[];
    try {
      added = await Promise.all(files.map(readFile));
    } catch {
      return this.notices.warn(`Cannot read ${names}. A folder has to be zipped, or its files dropped one by one.`);
    }
    const folder = added.length === 1 && /\.zip$/i.test(names) ? unzipCase(added[0].bytes) : undefined;
    if (folder) return this.session.openNew(fromCaseFolder(folder));

    let { work } = this.store;
    let index = destination !== "script" && destination.index < work.inputs.length ? destination.index : undefined;
    for (const file of added) {
      if (destination === "script" || belongsWithScript(file)) work = withScriptFile(work, file);
      else [work, index] = [withInputFile(work, file, index), undefined];
    }
    if (added.length > 0) this.notices.editUndoably(this.store, work, `Opened ${names}.`);
  }
}
