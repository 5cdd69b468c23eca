import { type Signal, signal } from "@preact/signals";
import type { Refusal } from "../engine/refusal";
import type { BidId, BidderId, Edit, SceneView } from "../generated/types";
import type { Session } from "../state/Session";

type Bid = SceneView["bidders"][number]["bids"][number];

/** What has been typed into a row's two cells and is not saved yet. */
export interface Typing {
  items?: string;
  weight?: string;
}

/** The weight of a new bid until another is typed. */
export const FIRST_WEIGHT = "1";

let rowCount = 0;

/** A line of the list. It stays the same one while its bid is made, changed or renumbered. */
export class BidRow {
  readonly key: number = rowCount++;
  readonly typing: Signal<Typing | null> = signal(null);
  readonly refusal: Signal<Refusal | null> = signal(null);
  /** The row's edit while it is under way. */
  saving: Promise<void> | null = null;
  /** Whether it began as the blank row. It is then shown whichever page its bid is on. */
  readonly isAdded: boolean;

  /** `saved` is null while the row has no bid in the instance. */
  constructor(public saved: (Bid & { id: BidId }) | null) {
    this.isAdded = saved === null;
  }
}

function contentOf({ items, weight }: Bid): string {
  return `${items.join()} ${weight}`;
}

/**
 * The rows of one bidder's bids, and then those of new bids. Bids have only their places to tell them
 * apart, and these shift. So a row follows its bid by content, which keeps the caret where it was.
 */
export class BidRows {
  private rows: BidRow[] = [];

  constructor(
    private readonly session: Session,
    private readonly bidder: BidderId,
  ) {}

  /** The rows for the scene as it is now. The last is always blank, so that Tab has a row to go to. */
  current(): BidRow[] {
    const bids = this.session.scene.value.bidders[this.bidder]?.bids ?? [];
    // Of two rows with equal bids, one that is being saved is the one that has changed.
    const saving = this.rows.filter((row) => row.saving !== null);
    const byContent = new Map<string, BidRow[]>();
    for (const row of [...this.rows.filter((row) => !row.saving), ...saving]) {
      const content = row.saved ? contentOf(row.saved) : "";
      byContent.set(content, [...(byContent.get(content) ?? []), row]);
    }
    const unchanged = bids.map((bid) => byContent.get(contentOf(bid))?.shift());
    const changed = saving.filter((row) => !unchanged.includes(row));
    const ofBids = bids.map((bid, id) => {
      const saved = { ...bid, id };
      const row = unchanged[id] ?? changed.shift() ?? new BidRow(saved);
      row.saved = saved;
      return row;
    });

    // The typing of every unsaved row is read, so that the list is drawn again when it begins.
    const unsaved = [...this.rows.filter((row) => !row.saved), new BidRow(null)];
    const begun = unsaved.filter((row) => row.typing.value);
    const blank = unsaved.filter((row) => !row.typing.value).slice(0, 1);
    this.rows = [...ofBids, ...begun, ...blank];
    return this.rows;
  }

  /** Saves both cells of a row as one edit. What is typed meanwhile is kept. */
  async save(row: BidRow): Promise<void> {
    const { work } = this.session;
    const { slot } = work.version;
    // The row's earlier edit may make its bid, whose place this one has to name.
    while (row.saving) await row.saving;
    const typing = row.typing.value;
    if (!typing || work.version.slot !== slot || !this.current().includes(row)) return;
    const edit = this.editFor(row, typing);
    if (!edit) return;
    row.saving = work.edit(edit).then((refusal) => {
      // The row finds its changed bid only while it counts as being saved.
      this.current();
      row.saving = null;
      if (row.typing.value !== typing) return;
      row.refusal.value = refusal;
      if (!refusal) row.typing.value = null;
    });
  }

  /** An emptied cell deletes the bid. */
  private editFor({ saved }: BidRow, typing: Typing): Edit | null {
    const { bidder } = this;
    const isEmptied = typing.items?.trim() === "" || typing.weight?.trim() === "";
    if (saved && isEmptied) return { "delete-bid": { bidder, bid: saved.id } };
    if (!saved && !typing.items?.trim()) return null;
    return {
      "set-bid": {
        bidder,
        bid: saved?.id ?? null,
        items: saved && typing.items === undefined ? saved.items : [],
        typed: typing.items ?? "",
        weight: typing.weight ?? String(saved?.weight ?? FIRST_WEIGHT),
      },
    };
  }
}
