import { type Signal, signal } from "@preact/signals";
import type { Refusal } from "../engine/refusal";
import type { BidId, BidderId, Edit, ItemId } from "../generated/types";
import type { Session } from "../state/Session";
import type { StageNode } from "../stage/nodes";

export interface BidCard {
  kind: "bid";
  bidder: BidderId;
  /** Null for a new bid. */
  bid: BidId | null;
  items: ItemId[];
  /** Names of more items, as far as they have been typed. */
  typed: string;
  weight: string;
}

export interface NameCard {
  kind: "bidder" | "item";
  index: number;
  name: string;
}

/** A small form on the stage, at the thing that it edits. */
export type Card = BidCard | NameCard;

function toEdit(card: Card): Edit {
  if (card.kind === "bid") {
    const { bidder, bid, items, typed, weight } = card;
    return { "set-bid": { bidder, bid, items, typed, weight } };
  }
  const { index, name } = card;
  return card.kind === "bidder"
    ? { "rename-bidder": { bidder: index, name } }
    : { "rename-item": { item: index, name } };
}

/** What the user is in the middle of drawing. Finished changes go to the session as edits. */
export class Editor {
  readonly card: Signal<Card | null> = signal(null);
  readonly refusal: Signal<Refusal | null> = signal(null);
  /** A bidder whose bids are shown although it has not arrived, because it is being edited. */
  readonly peeked: Signal<BidderId | null> = signal(null);
  /** A node that should take the focus once it is drawn. */
  readonly focusRequest: Signal<StageNode | null> = signal(null);

  /** The valuation that is open in its dialog, and an item to add to it. */
  readonly openValuation: Signal<{ bidder: BidderId; adding: ItemId[] } | null> = signal(null);

  /** The card's edit while it is under way. A second `submit` waits for it, and sends no other. */
  private saving: Promise<boolean> | null = null;

  constructor(readonly session: Session) {
    // A card holds indices into one version of the instance, so it closes when that changes.
    session.draft.subscribe(() => this.cancel());
    session.playback.position.subscribe(() => {
      this.peeked.value = null;
    });
    // A clicker moves on without the click that would save the card.
    session.playback.wanted.subscribe(() => void this.save());
  }

  /** Opens the bid on these items, which is a new one unless the bidder has it already. */
  async drawBid(bidder: BidderId, items: ItemId[]): Promise<void> {
    if (!(await this.save())) return;
    const { bidders, kind } = this.session.scene.value;
    const bids = bidders[bidder]?.bids ?? [];
    if (bidders[bidder]?.valuation || (kind === "auction" && bids.length === 0))
      return this.editValuation(bidder, items);
    const bid = bids.findIndex((old) => old.items.join() === items.join());
    if (bid >= 0) return this.open({ kind: "bid", bidder, bid });
    this.show({ kind: "bid", bidder, bid: null, items, typed: "", weight: "1" });
  }

  /** Opens the card of a node: its name, or its weight and items. */
  async open(node: StageNode): Promise<void> {
    if (!(await this.save())) return;
    const { bidders, items } = this.session.scene.value;
    if (node.kind === "bid") {
      if (bidders[node.bidder]?.valuation) return this.editValuation(node.bidder, []);
      const bid = bidders[node.bidder]?.bids[node.bid];
      if (bid) this.show({ ...node, items: bid.items, typed: "", weight: String(bid.weight) });
    } else {
      const name = node.kind === "bidder" ? bidders[node.index]?.name : items[node.index];
      this.show({ ...node, name: name ?? "" });
    }
  }

  /** Opens a bidder's valuation. */
  editValuation(bidder: BidderId, adding: ItemId[]): void {
    this.cancel();
    this.session.playback.isPlaying.value = false;
    this.peeked.value = bidder;
    this.openValuation.value = { bidder, adding };
  }

  update(changes: Partial<Omit<BidCard, "kind"> & Omit<NameCard, "kind">>): void {
    if (this.card.value) this.card.value = { ...this.card.value, ...changes };
    this.refusal.value = null;
  }

  /** Puts an item into the open bid's bundle, or takes it out. */
  toggleItem(item: ItemId): void {
    const card = this.card.value;
    if (card?.kind !== "bid") return;
    const items = card.items.includes(item)
      ? card.items.filter((kept) => kept !== item)
      : [...card.items, item].sort((a, b) => a - b);
    this.update({ items });
  }

  /** Saves and closes the open card. False if it was refused, and so is still open. */
  submit(): Promise<boolean> {
    const card = this.card.value;
    if (!card) return Promise.resolve(true);
    this.saving ??= this.session.work.edit(toEdit(card)).then((refusal) => {
      this.saving = null;
      this.refusal.value = refusal;
      if (!refusal) this.card.value = null;
      return !refusal;
    });
    return this.saving;
  }

  /** As `submit`, for when the user turns to something else: a bid never begun is dropped. */
  save(): Promise<boolean> {
    const card = this.card.value;
    if (card?.kind === "bid" && card.bid === null && card.items.length === 0 && card.typed === "")
      this.cancel();
    return this.submit();
  }

  cancel(): void {
    this.card.value = null;
    this.refusal.value = null;
  }

  /** Makes an edit that needs no card, after saving the open one. */
  async apply(edit: Edit): Promise<void> {
    const { version } = this.session.work;
    if (!(await this.save())) return;
    const done = this.session.work.edit(edit, version);
    this.session.report(done);
    await done;
  }

  async delete(node: StageNode): Promise<void> {
    this.cancel();
    const { bidders, items } = this.session.scene.value;
    if (node.kind === "bid") {
      if (bidders[node.bidder]?.valuation) return this.editValuation(node.bidder, []);
      return this.apply({ "delete-bid": { bidder: node.bidder, bid: node.bid } });
    }
    this.peeked.value = null;
    if (node.kind === "bidder") return this.apply({ "delete-bidder": node.index });
    await this.apply({ "delete-item": node.index });
    const wasInBundle = bidders.some(({ bids }) =>
      bids.some((bid) => bid.items.length > 1 && bid.items.includes(node.index)),
    );
    if (wasInBundle) {
      this.session.remark.value = `the bids on bundles with ${items[node.index]} were deleted too; Undo brings them back`;
    }
  }

  /** Lets a bidder arrive some places earlier or later. */
  shift(bidder: BidderId, places: number): Promise<void> {
    const position = Math.max(0, this.session.scene.value.order.indexOf(bidder) + places);
    return this.apply({ "move-bidder": { bidder, position } });
  }

  private show(card: Card): void {
    this.session.playback.isPlaying.value = false;
    this.card.value = card;
    if (card.kind === "bid") this.peeked.value = card.bidder;
  }
}
