import type { Edit, SceneView } from "../generated/types";
import {
  type DraftSize,
  type DraftStore,
  type Stored,
  type Typed,
  freshId,
  sizeOf,
} from "./drafts";

/** One version of a draft. */
export interface Content {
  draft: string;
  title: string;
  size?: DraftSize;
  isEdited: boolean;
}

export function contentOf(draft: string, scene: SceneView, isEdited: boolean): Content {
  return { draft, title: scene.title ?? "Untitled", size: sizeOf(scene), isEdited };
}

/**
 * A draft as this tab has it, and its record in the store. A slot writes only over the record that
 * it last saw. If another tab has changed that, the slot moves to a new record and both are kept.
 */
export class Slot {
  typed: Typed | null;
  /** Every change so far: its edit, or null for an Undo, a Redo or typing. */
  readonly changes: (Edit | null)[] = [];
  /** False while the browser refuses to store the draft. */
  isSaved = true;
  /** Set when the draft is stored as a copy, beside another tab's version. `Work` resets it. */
  hasForked = false;

  /** The result of the last edit. Undo does not change it. */
  lastEdited: Content | null = null;

  /** Whether this tab has stored the draft since it last came to the stage. */
  private hasWritten = false;
  /** When the draft last changed, in milliseconds since 1970. */
  private changed = Date.now();
  /** The id that the slot takes when it needs a new record. */
  private spareId = freshId();
  /** The record that the slot has lost to another tab, until it has a new one. */
  private lostId: string | undefined;

  /** Without a store, nothing is kept. `seen` is the record that the slot starts from. */
  constructor(
    private readonly store: DraftStore | null,
    public content: Content,
    private seen: Stored | null = null,
  ) {
    this.typed = seen?.typed ?? null;
  }

  /** The id of the record that holds the draft as it is now, if one does. */
  get id(): string | null {
    return this.isSaved ? (this.seen?.id ?? null) : null;
  }

  get isEdited(): boolean {
    return this.content.isEdited || this.typed !== null;
  }

  /** Whether the draft has work in it that only this tab's memory holds. */
  get isAtRisk(): boolean {
    return this.isEdited && !this.isSaved;
  }

  /** The record that saving would write. */
  toRecord(): Stored {
    const old = this.record();
    const isOwned = old !== null && this.owns(old);
    let copyOf: string | undefined;
    if (!isOwned && this.isEdited) copyOf = this.takenId(old);
    // A copy needs its mark until a title of its own tells it apart.
    else if (isOwned && old.title === this.content.title) copyOf = old.copyOf;
    return {
      ...this.content,
      id: isOwned ? old.id : this.spareId,
      copyOf,
      saved: this.changed,
      isEdited: this.isEdited,
      typed: this.typed ?? undefined,
    };
  }

  /** Whether the slot owns `record`, and has the same version of the draft. */
  shows(record: Stored): boolean {
    return this.owns(record) && record.draft === this.content.draft;
  }

  /** Whether `record` is the one that the slot last saw, and no other tab has changed its content. */
  owns(record: Stored | null): boolean {
    const { id, draft, typed } = this.seen ?? {};
    return (
      record !== null &&
      record.id === id &&
      record.draft === draft &&
      record.typed?.text === typed?.text
    );
  }

  save(changed = Date.now()): void {
    if (!this.store) return;
    this.changed = changed;
    const record = this.toRecord();
    this.isSaved = this.store.put(record);
    if (!this.isSaved) return;
    if (record.id === this.spareId) {
      this.spareId = freshId();
      this.lostId = undefined;
      if (record.copyOf) this.hasForked = true;
    }
    this.seen = record;
    this.hasWritten = true;
  }

  /** Stores the draft again, without making it any newer. */
  saveAgain(): void {
    this.save(this.changed);
  }

  /** The user has deleted the draft for good, so only a further edit stores it again. */
  forget(): void {
    this.seen = null;
    this.hasWritten = false;
    this.isSaved = true;
  }

  /**
   * Called when the tab turns to another draft. One without edits is not kept. If Undo has taken all
   * of them, perhaps by a press too many, the last edit can be restored from the deleted drafts.
   */
  leave(): void {
    this.hasWritten = false;
    const record = this.record();
    if (!record || record.isEdited || !this.owns(record)) return;
    if (this.lastEdited && !this.isEdited) {
      const deleted = { ...this.lastEdited, id: record.id, saved: record.saved, isDeleted: true };
      const isKept = this.store?.put(deleted);
      if (isKept) {
        this.seen = deleted;
        return;
      }
    }
    this.seen = null;
    this.store?.remove(record.id);
  }

  /**
   * Looks whether another tab has changed the record. Tabs hear of each other's writes late, so this
   * tab's last edit may have been overwritten unseen: it is then stored again.
   * A tab that has only been looking lets go of the record, and makes a new one if it edits.
   */
  reconcile(): void {
    const record = this.record();
    // The undone edits that `leave` kept are a draft of their own once they have been restored.
    if (record && this.owns(record) && (record.isDeleted || this.shows(record) || !this.isSaved)) {
      if (record.isDeleted) this.hasWritten = false;
      return;
    }
    this.lostId = this.takenId(record);
    this.seen = null;
    if (this.hasWritten && this.isEdited) this.saveAgain();
  }

  /** The id under which another tab keeps its own version of this draft, if one does. */
  private takenId(record: Stored | null): string | undefined {
    const isTaken = record && !this.owns(record) && !this.seen?.isDeleted;
    return isTaken ? record.id : this.lostId;
  }

  private record(): Stored | null {
    return (this.seen && this.store?.get(this.seen.id)) ?? null;
  }
}
