import { type Draft, Drafts, type DraftSummary } from "./drafts";
import { EXAMPLES, WELCOME } from "./examples";
import { fromFragment } from "./link";
import { recall, remember } from "./preferences";
import type { Store } from "./store";
import { UnreadableWork } from "./stored";
import type { Work } from "./work";

export type SavingState = "untouched" | "saving" | "saved" | "failed";

export interface SessionEvents {
  onSaving(state: SavingState): void;
  onTrouble(message: string): void;
}

/** Where one piece of work is saved. It gets its draft at the first edit. */
interface Slot {
  draft?: Draft;
  unsaved?: Work;
  hasFailed?: boolean;
}

/** Decides which work a tab shows, and saves it. Opening other work never writes over a draft. */
export class Session {
  private readonly drafts = new Drafts();
  private slot: Slot = {};
  private saves = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly events: SessionEvents,
  ) {
    store.subscribe((change) => {
      if (change === "edited") this.save();
    });
    addEventListener("hashchange", () => void this.openLink());
  }

  get draftId(): string | undefined {
    return this.slot.draft?.id;
  }

  /** Opens the link in the address, or else what this tab last showed, or else the latest draft. */
  async start(): Promise<void> {
    if (await this.openLink()) return;
    const shown = recall("shown");
    const example = [WELCOME, ...EXAMPLES].find(({ name }) => name === shown);
    if (example) return this.openNew(example.work, example.name);
    const drafts = await this.listDrafts();
    const draft = drafts.find(({ id }) => id === shown) ?? drafts.at(0);
    if (!draft || !(await this.openDraft(draft.id))) this.openNew(WELCOME.work, WELCOME.name);
  }

  /** An example is found again by its name after a reload. Other work is saved at once. */
  openNew(work: Work, exampleName?: string): void {
    this.show(work, {});
    if (exampleName === undefined) this.save();
    else this.settleOn(exampleName);
  }

  async openDraft(id: string): Promise<boolean> {
    try {
      await this.saves;
      const draft = await this.drafts.load(id);
      if (!draft) return false;
      this.show(draft.work, { draft });
      this.settleOn(id);
      return true;
    } catch (error) {
      this.events.onTrouble(`Your saved work ${reasonOf(error)}. It has been left as it is.`);
      return false;
    }
  }

  /** There are none where the browser denies the page its storage. */
  async listDrafts(): Promise<DraftSummary[]> {
    await this.saves;
    return this.drafts.list().catch(() => []);
  }

  async deleteDraft(id: string): Promise<void> {
    await this.drafts.delete(id);
    if (id === this.draftId) this.openNew(WELCOME.work, WELCOME.name);
  }

  private async openLink(): Promise<boolean> {
    if (location.hash === "") return false;
    try {
      this.show(await fromFragment(location.hash.slice(1)), {});
      return true;
    } catch (error) {
      this.events.onTrouble(`This link ${reasonOf(error)}. Your own work is untouched.`);
      return false;
    }
  }

  private show(work: Work, slot: Slot): void {
    this.slot = slot;
    this.store.open(work);
    this.events.onSaving(slot.draft ? "saved" : "untouched");
  }

  /** From now on a reload shows this, and no longer a link that was in the address. */
  private settleOn(shown: string): void {
    remember("shown", shown);
    if (location.hash !== "") history.replaceState(null, "", location.pathname + location.search);
  }

  /** Saves follow one another, and each takes the latest edit. */
  private save(): void {
    const { slot } = this;
    const isQueued = slot.unsaved !== undefined;
    slot.unsaved = this.store.work;
    this.events.onSaving("saving");
    if (!isQueued) this.saves = this.saves.then(() => this.write(slot));
  }

  private async write(slot: Slot): Promise<void> {
    const work = slot.unsaved as Work;
    slot.unsaved = undefined;
    try {
      slot.draft = await this.drafts.save(work, slot.draft);
      if (slot !== this.slot) return;
      this.settleOn(slot.draft.id);
      if (!slot.unsaved) this.events.onSaving("saved");
    } catch (error) {
      this.events.onSaving("failed");
      if (!slot.hasFailed) {
        this.events.onTrouble(`The browser cannot save your work (${String(error)}). Export it to keep it.`);
      }
      slot.hasFailed = true;
    }
  }
}

function reasonOf(error: unknown): string {
  return error instanceof UnreadableWork ? error.message : `cannot be read (${String(error)})`;
}
