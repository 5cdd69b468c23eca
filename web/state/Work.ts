// The one writer of the user's work: the draft on the stage, its history and the stored records.
// It touches nothing of the browser, so that tests can drive it against a slow engine.

import { type Signal, batch, signal } from "@preact/signals";
import type { Channel } from "../engine/Channel";
import { setsRun, startsDraft } from "../engine/edits";
import { type Refusal, Refused, toRefusal } from "../engine/refusal";
import type { Packed, Source } from "../engine/service";
import type { Edit, SceneView } from "../generated/types";
import { type Direction, History } from "./History";
import { type Content, Slot, contentOf } from "./Slot";
import { type DraftStore, type Stored, type Typed, freshId } from "./drafts";

/** What the user saw when making an edit: a draft, after so many changes. */
export interface Version {
  slot: Slot;
  changes: number;
}

/** The same draft has changed, or another has come: by being opened, by Undo or Redo, or as a link with a view. */
export type Change = "edit" | "switch" | "return" | "link";

/** A scene that is ready for the stage. Showing it takes no more waiting. */
export interface Prepared {
  scene: SceneView;
  show(change: Change): void;
  /** For one that will not be shown. */
  discard(): void;
}

export interface Services {
  engine: Pick<Channel, "call">;
  prepare(packed: Packed): Promise<Prepared>;
  /** Null in an embed, a lesson or a game. */
  store: DraftStore | null;
  /** While a trial of the Lab is on the stage: the draft with that trial, and how to leave it. */
  visit?(): { draft: string; end(): void } | undefined;
}

/** Two tabs have changed one draft, and each now has a version of its own. */
export interface Fork {
  title: string;
  /** Whether this tab has the copy, and the other one the first record. */
  hasCopy: boolean;
}

/** Null if the change was made. If it was refused, nothing has changed. */
export type Outcome = Promise<Refusal | null>;

export class Work {
  readonly history = new History();
  /** How many changes are waiting or under way. */
  readonly pending: Signal<number> = signal(0);
  /** These three are of the draft on the stage. */
  readonly typed: Signal<Typed | null> = signal(null);
  readonly isSaved: Signal<boolean> = signal(true);
  readonly storedId: Signal<string | null> = signal(null);
  /** The edited drafts that the browser has refused to store, on the stage or off it. */
  readonly unsaved: Signal<Slot[]> = signal([]);
  /** The latest fork, until the user dismisses it or turns to another draft. */
  readonly fork: Signal<Fork | null> = signal(null);

  private slot: Slot;
  private queue: Promise<unknown> = Promise.resolve();
  /** How many of the pending changes are New or Generate. */
  private starting = 0;
  /** The text that a draft was typed as, which keeps the user's layout and caret. */
  private accepted: { draft: string; text: string } | null = null;

  /** `first` is on the stage already, and `record` holds it, if one does. */
  constructor(
    private readonly services: Services,
    first: Content,
    record: Stored | null,
  ) {
    this.slot = new Slot(services.store, first, record);
    this.publish();
  }

  get version(): Version {
    return { slot: this.slot, changes: this.slot.changes.length };
  }

  /** Whether closing the page now would lose something. */
  get isAtRisk(): boolean {
    return this.pending.peek() > 0 || this.unsaved.peek().length > 0;
  }

  /** The drafts that someone has worked on, the newest first. An unsaved one hides its older record. */
  drafts(): Stored[] {
    const unsaved = this.unsaved.value.map((slot) => slot.toRecord());
    const stored = (this.services.store?.all() ?? []).filter(
      ({ id, isEdited }) => isEdited && !unsaved.some((record) => record.id === id),
    );
    return [...unsaved, ...stored].sort((a, b) => b.saved - a.saved);
  }

  /** Applies an edit to the draft that it was made on, even if that has left the stage by then. */
  edit(edit: Edit, version: Version = this.version): Outcome {
    if (startsDraft(edit)) return this.start(edit);
    const followsStart = this.starting > 0;
    return this.inTurn(async () => {
      // "New, add a bidder" means the new draft, however slowly that appears.
      if (followsStart && this.slot !== version.slot && (await this.namesNoPlace(edit)))
        return this.apply(this.slot, edit);
      const missed = version.slot.changes.slice(version.changes);
      const { engine } = this.services;
      await this.apply(
        version.slot,
        missed.length > 0 ? await engine.call("rebase", edit, missed) : edit,
      );
    });
  }

  /**
   * Opens an example, a link or an imported file as a new draft. Undo leads back. One that
   * `isEdited` has cost work already, and is kept without a further edit.
   */
  open(source: Source, keepsCode = false, isEdited = false): Outcome {
    return this.inTurn(async () => {
      const { engine } = this.services;
      const packed = await (keepsCode
        ? engine.call("openWithCode", source, this.slot.content.draft)
        : engine.call("open", source));
      await this.begin(packed, "link" in source ? "link" : "switch", isEdited);
    });
  }

  /** Goes on with a stored draft. Undo leads back, and leaves it as it is. */
  resume(id: string): Outcome {
    return this.inTurn(async () => {
      const slot = this.slotOf(id);
      if (slot === this.slot) return;
      const prepared = await this.prepareDraft(slot.content.draft);
      this.history.record({ slot: this.slot, content: null });
      this.enter(slot, prepared, "switch");
    });
  }

  /** Undo or Redo. */
  travel(direction: Direction): Outcome {
    return this.inTurn(async () => {
      const entry = this.history.peek(direction);
      if (!entry) return;
      const { slot, content } = entry;
      const prepared = await this.prepareDraft((content ?? slot.content).draft);
      const back = { slot: this.slot, content: content && slot.content };
      if (content) await this.change(slot, content, null, prepared);
      else this.enter(slot, prepared, "return");
      this.history.travel(direction, back);
    });
  }

  /** The instance file of the draft on the stage, as it was typed if it was. */
  async text(): Promise<string> {
    const { draft } = this.slot.content;
    return this.accepted?.draft === draft
      ? this.accepted.text
      : this.services.engine.call("text", draft);
  }

  /** Keeps what is being typed under Text, whether it is valid or not. Null discards it. */
  type(typed: Typed | null): void {
    this.slot.typed = typed;
    this.slot.save();
    this.publish();
  }

  /** Makes the typed text the instance, if it is valid and the instance has not changed since. */
  acceptTyped(): Outcome {
    const { slot } = this;
    return this.inTurn(async () => {
      if (!slot.typed || slot.typed.isBehind) return;
      const { text } = slot.typed;
      const packed = await this.services.engine.call("withText", slot.content.draft, text);
      await this.commit(slot, packed, null, text);
    });
  }

  /** Gives a stored draft another title. */
  rename(id: string, title: string): Outcome {
    return this.inTurn(() => this.apply(this.slotOf(id), { "set-title": title }));
  }

  /** Moves a stored draft to the deleted ones, or back. Editing one brings it back too. */
  setDeleted(id: string, isDeleted: boolean): Outcome {
    return this.inTurn(() => {
      const record = this.unsavedSlot(id) ? null : this.recordOf(id);
      if (!record || !this.services.store?.put({ ...record, isDeleted: isDeleted || undefined }))
        throw new Error("the browser would not store that change");
      this.reconcile();
    });
  }

  /** Removes a draft, unless it has been edited or restored since it was listed. */
  deleteForGood({ id, saved, isDeleted }: Stored): Outcome {
    return this.inTurn(() => {
      const record = this.unsavedSlot(id)?.toRecord() ?? this.recordOf(id);
      if (record.saved !== saved || record.isDeleted !== isDeleted)
        throw new Error("that draft has just been changed, so it was not deleted");
      this.slotOf(id).forget();
      this.services.store?.remove(id);
      this.reconcile();
    });
  }

  /**
   * Adds a draft to the list, and leaves the stage alone. If the browser has no room, it is held as
   * an unsaved one. A deleted one is then left out, and the result is false.
   */
  add(record: Omit<Stored, "id">): boolean {
    const { draft, title, size, typed, saved, isDeleted } = record;
    if (isDeleted) return this.services.store?.put({ ...record, id: freshId() }) ?? false;
    const slot = new Slot(this.services.store, { draft, title, size, isEdited: true });
    slot.typed = typed ?? null;
    slot.save(saved);
    this.publish(slot);
    return true;
  }

  /** Call this when the store has changed. `added` is a record that another tab has just made. */
  reconcile(added: Stored | null = null): void {
    if (added?.copyOf === this.slot.id)
      this.fork.value = { title: this.slot.content.title, hasCopy: false };
    this.slot.reconcile();
    this.retryUnsaved();
    this.publish();
  }

  /** Changes wait for each other, so that each starts from the result of the last. */
  inTurn(change: () => Promise<void> | void): Outcome {
    this.pending.value = this.pending.peek() + 1;
    const done = this.queue.then(change).then(() => null, toRefusal);
    this.queue = done;
    return done.finally(() => this.pending.value--);
  }

  private start(edit: Edit): Outcome {
    this.starting++;
    return this.inTurn(async () => {
      try {
        await this.begin(
          await this.services.engine.call("edit", this.slot.content.draft, edit),
          "switch",
        );
      } finally {
        this.starting--;
      }
    });
  }

  /** Whether an edit names no bidder, bid or item by its index, and so means the same in every draft. */
  private async namesNoPlace(edit: Edit): Promise<boolean> {
    try {
      await this.services.engine.call("rebase", edit, [null]);
      return true;
    } catch (thrown) {
      if (thrown instanceof Refused) return false;
      throw thrown;
    }
  }

  private async prepareDraft(draft: string): Promise<Prepared> {
    return this.services.prepare(await this.services.engine.call("open", { draft }));
  }

  private recordOf(id: string): Stored {
    const record = this.services.store?.get(id);
    if (!record) throw new Error("that draft is no longer stored");
    return record;
  }

  private unsavedSlot(id: string): Slot | undefined {
    return this.unsaved.peek().find((slot) => slot.toRecord().id === id);
  }

  /** The slot that has this record, so that Undo and pending edits still find it, or else a new one. */
  private slotOf(id: string): Slot {
    const unsaved = this.unsavedSlot(id);
    if (unsaved) return unsaved;
    const record = this.recordOf(id);
    const { draft, title, size, isEdited } = record;
    const known = [this.slot, ...this.history.slots()].find((slot) => slot.shows(record));
    return known ?? new Slot(this.services.store, { draft, title, size, isEdited }, record);
  }

  private async begin(packed: Packed, change: Change, isEdited = false): Promise<void> {
    const prepared = await this.services.prepare(packed);
    const slot = new Slot(this.services.store, contentOf(packed.draft, prepared.scene, isEdited));
    if (isEdited) slot.save();
    this.history.record({ slot: this.slot, content: null });
    this.enter(slot, prepared, change);
  }

  private enter(slot: Slot, prepared: Prepared, change: Change): void {
    this.slot.leave();
    this.slot = slot;
    this.fork.value = null;
    slot.reconcile();
    this.retryUnsaved();
    // Storing it lets a reload find it. A link is in the address already.
    if (!slot.isEdited && change !== "link") slot.save();
    batch(() => {
      prepared.show(change);
      this.publish();
    });
  }

  private async apply(slot: Slot, edit: Edit): Promise<void> {
    // Whoever changes the algorithm or the order of a trial means that trial, so it becomes the draft's.
    const visit = slot === this.slot && setsRun(edit) ? this.services.visit?.() : undefined;
    const edited = await this.services.engine.call(
      "edit",
      visit?.draft ?? slot.content.draft,
      edit,
    );
    await this.commit(slot, edited, edit);
    visit?.end();
  }

  /** Makes `packed` the draft's next version. It came from `edit`, or else from `text`. */
  private async commit(
    slot: Slot,
    packed: Packed,
    edit: Edit | null,
    text?: string,
  ): Promise<void> {
    const before = slot.content;
    if (packed.draft !== before.draft) {
      const prepared = await this.services.prepare(packed);
      await this.change(slot, contentOf(packed.draft, prepared.scene, true), edit, prepared, text);
      slot.lastEdited = slot.content;
      if (slot === this.slot) this.history.record({ slot, content: before });
      else this.history.forgetVersions(slot);
    }
    if (text === undefined) return;
    this.accepted = { draft: packed.draft, text };
    if (slot.typed?.text !== text) return;
    slot.typed = null;
    slot.save();
    this.publish();
  }

  private async change(
    slot: Slot,
    content: Content,
    edit: Edit | null,
    prepared: Prepared,
    text?: string,
  ): Promise<void> {
    const overtakes =
      slot.typed && text === undefined && (await this.differ(slot.content, content));
    if (overtakes && slot.typed) slot.typed = { ...slot.typed, isBehind: true };
    slot.content = content;
    slot.changes.push(edit);
    slot.save();
    if (slot !== this.slot) {
      prepared.discard();
      slot.leave();
      return this.publish(slot);
    }
    batch(() => {
      prepared.show("edit");
      this.publish();
    });
  }

  /** Whether two versions have different instances, and not only different options. */
  private async differ(a: Content, b: Content): Promise<boolean> {
    const { engine } = this.services;
    return (await engine.call("text", a.draft)) !== (await engine.call("text", b.draft));
  }

  /** There may be room by now. */
  private retryUnsaved(): void {
    for (const slot of this.unsaved.peek()) {
      if (!slot.isAtRisk) continue;
      slot.saveAgain();
      if (slot !== this.slot) slot.leave();
    }
  }

  /** Brings the signals up to date. `written` is the draft that was last saved, or refused. */
  private publish(written: Slot = this.slot): void {
    const slots = [...new Set([...this.unsaved.peek(), this.slot, written])];
    batch(() => {
      for (const slot of slots) {
        if (slot.hasForked) this.fork.value = { title: slot.content.title, hasCopy: true };
        slot.hasForked = false;
      }
      this.unsaved.value = slots.filter((slot) => slot.isAtRisk);
      this.typed.value = this.slot.typed;
      this.isSaved.value = !this.slot.isAtRisk;
      this.storedId.value = this.slot.id;
    });
  }
}
