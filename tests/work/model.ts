// What docs/page.md promises of drafts, on plain objects. It is instant, and it finds bidders and
// bids by identity where the page has only their places.

/** An instance, in which every bidder and bid has an identity that outlives edits. */
export function instanceOf({ title, bidders }) {
  return {
    title,
    bidders: bidders.map(({ name, bids }) => ({
      id: Symbol(),
      name,
      bids: bids.map((bid) => ({ id: Symbol(), ...bid })),
    })),
  };
}

/** Equal for equal instances, whether of the model or of the page. */
export const keyOf = ({ title, bidders }, typed = null) =>
  JSON.stringify([
    title,
    bidders.map(({ name, bids }) => [name, bids.map(({ items, weight }) => [items, weight])]),
    typed,
  ]);

/** The stored records. `forks` counts those that were made beside another tab's version. */
export class Records extends Set<object> {
  forks = 0;
}

/** A draft in one tab. `record` is where it is stored, and `seen` what it last found there. */
export class Draft {
  typed = null;
  record = null;
  seen = null;
  hasWritten = false;
  lastEdited = null;
  /** Whether another tab has taken the record that the draft came from. */
  hasLostRecord = false;
  /** Whether the record was a deleted one when the draft last wrote it, or was opened from it. */
  sawDeleted = false;
  /** Counts Undo and Redo, after which an edit that waits cannot trust its places. */
  jumps = 0;

  constructor(
    readonly records: Records,
    public version: { instance: object; isEdited: boolean },
  ) {}

  static from(records, record) {
    const draft = new Draft(records, record.version);
    const { typed, key, isDeleted } = record;
    return Object.assign(draft, { typed, record, seen: key, sawDeleted: isDeleted });
  }

  get key() {
    return keyOf(this.version.instance, this.typed);
  }

  get isEdited() {
    return this.version.isEdited || this.typed !== null;
  }

  get ownsRecord() {
    return this.records.has(this.record) && this.record.key === this.seen;
  }

  get isTaken() {
    const isChanged = this.records.has(this.record) && !this.ownsRecord;
    return this.hasLostRecord || (isChanged && !this.sawDeleted);
  }

  store() {
    if (!this.ownsRecord) {
      if (this.isTaken && this.isEdited) this.records.forks++;
      this.hasLostRecord = false;
      this.record = {};
      this.records.add(this.record);
    }
    const { key, typed, isEdited, version } = this;
    Object.assign(this.record, { key, typed, isEdited, version, isDeleted: false });
    this.seen = key;
    this.sawDeleted = false;
    this.hasWritten = true;
  }

  /** A draft that is wholly undone goes to the deleted ones, as it was at its last edit. */
  leave() {
    this.hasWritten = false;
    if (!this.ownsRecord || this.record.isEdited) return;
    if (!this.lastEdited) {
      this.records.delete(this.record);
      return;
    }
    this.seen = keyOf(this.lastEdited.instance);
    this.sawDeleted = true;
    Object.assign(this.record, {
      key: this.seen,
      version: this.lastEdited,
      isEdited: true,
      isDeleted: true,
    });
  }

  hearOfOtherTabs() {
    if (this.ownsRecord && (this.record.isDeleted || this.seen === this.key)) {
      if (this.record.isDeleted) this.hasWritten = false;
      return;
    }
    this.hasLostRecord = this.isTaken;
    this.record = null;
    if (this.hasWritten && this.isEdited) this.store();
  }
}

export class ModelTab {
  stacks = { undo: [], redo: [] };

  constructor(public shown: Draft) {}

  /** The draft of this tab that has the record, or else a new one. */
  draftOf(record) {
    const known = [...this.stacks.undo, ...this.stacks.redo].map(({ draft }) => draft);
    const holder = [this.shown, ...known].find(
      (draft) => draft.record === record && draft.ownsRecord && draft.key === record.key,
    );
    return holder ?? Draft.from(this.shown.records, record);
  }

  open(draft: Draft) {
    if (draft === this.shown) return;
    this.stacks = { undo: [...this.stacks.undo, { draft: this.shown }], redo: [] };
    this.show(draft);
  }

  edit(draft: Draft, instance) {
    const before = { draft, version: draft.version };
    draft.version = { instance, isEdited: true };
    draft.lastEdited = draft.version;
    draft.store();
    if (draft === this.shown) {
      this.stacks = { undo: [...this.stacks.undo, before], redo: [] };
      return;
    }
    draft.hasWritten = false;
    for (const way of ["undo", "redo"])
      this.stacks[way] = this.stacks[way].filter((step) => step.draft !== draft || !step.version);
  }

  travel(way: "undo" | "redo") {
    const step = this.stacks[way].pop();
    if (!step) return;
    const { shown } = this;
    const back = { draft: shown, version: step.version && shown.version };
    this.stacks[way === "undo" ? "redo" : "undo"].push(back);
    if (!step.version) return this.show(step.draft);
    shown.version = step.version;
    shown.jumps++;
    shown.store();
  }

  private show(draft: Draft) {
    this.shown.leave();
    this.shown = draft;
    draft.hearOfOtherTabs();
    if (!draft.isEdited) draft.store();
  }
}
