import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { checkVersion, restoreWork, storeDocuments, type StoredDocuments, VERSION } from "./stored";
import type { Work } from "./work";

export interface DraftSummary {
  readonly id: string;
  readonly version: number;
  /** Milliseconds since 1970. It rises with every save, so it also shows that another tab has saved. */
  readonly savedAt: number;
  readonly script: string;
}

/** Work as it was last saved or loaded. */
export interface Draft {
  readonly id: string;
  readonly savedAt: number;
  readonly work: Work;
}

/** The documents stand apart, so that neither typing in the script nor listing the drafts has to copy them. */
interface Schema extends DBSchema {
  drafts: { key: string; value: DraftSummary };
  documents: { key: string; value: StoredDocuments };
}

const STORES = ["drafts", "documents"] as const;

/** The saved work of this browser. */
export class Drafts {
  private opening: Promise<IDBPDatabase<Schema>> | undefined;

  /** The latest first. */
  async list(): Promise<DraftSummary[]> {
    const summaries = await (await this.database()).getAll("drafts");
    return summaries.sort((first, second) => second.savedAt - first.savedAt);
  }

  /** Throws `UnreadableWork`, and leaves such a draft as it is. */
  async load(id: string): Promise<Draft | undefined> {
    const transaction = (await this.database()).transaction(STORES);
    const summary = await transaction.objectStore("drafts").get(id);
    if (!summary) return undefined;
    checkVersion(summary.version);
    const documents = await transaction.objectStore("documents").get(id);
    return { id, savedAt: summary.savedAt, work: restoreWork({ script: summary.script, ...documents }) };
  }

  /** Saves over `earlier`, unless another tab has changed that since: then both are kept. */
  async save(work: Work, earlier: Draft | undefined): Promise<Draft> {
    const transaction = (await this.database()).transaction(STORES, "readwrite");
    const write = async (): Promise<Draft> => {
      const found = earlier && (await transaction.objectStore("drafts").get(earlier.id));
      const replaced = found?.savedAt === earlier?.savedAt ? earlier : undefined;
      const id = replaced?.id ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
      const savedAt = Math.max(Date.now(), (replaced?.savedAt ?? 0) + 1);
      if (replaced?.work.inputs !== work.inputs || replaced.work.files !== work.files) {
        const documents = storeDocuments(work, (bytes) => ({ bytes }));
        await transaction.objectStore("documents").put(documents, id);
      }
      await transaction.objectStore("drafts").put({ id, version: VERSION, savedAt, script: work.script });
      return { id, savedAt, work };
    };
    const [draft] = await Promise.all([write(), transaction.done]);
    return draft;
  }

  async delete(id: string): Promise<void> {
    const transaction = (await this.database()).transaction(STORES, "readwrite");
    await Promise.all([...STORES.map((store) => transaction.objectStore(store).delete(id)), transaction.done]);
  }

  private async database(): Promise<IDBPDatabase<Schema>> {
    return (this.opening ??= openDB<Schema>("weft-playground", 1, {
      upgrade(database) {
        database.createObjectStore("drafts", { keyPath: "id" });
        database.createObjectStore("documents");
      },
    }));
  }
}
