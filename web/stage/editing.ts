// What the stage needs to be edited: whom to report gestures to, and what to mark meanwhile.

import type { ReadonlySignal, Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { BidId, BidderId, ItemId } from "../generated/types";
import type { Point } from "../ui/geometry";
import type { StageNode } from "./nodes";

/** A bid as far as it has been drawn. */
export interface OpenBid {
  kind: "bid";
  bidder: BidderId;
  /** Null for a new one. */
  bid: BidId | null;
  items: ItemId[];
}

export type Selection = OpenBid | { kind: "bidder" | "item"; index: number };

/** What a form should leave in view, if it can. */
export interface Clearance {
  /** Points along the bid that it edits. */
  avoid?: Point[];
  /** All to the right of this, so that the items stay in reach. */
  limit?: number;
}

export interface Editing {
  /** What is being edited. */
  selection: ReadonlySignal<Selection | null>;
  /** A bidder whose bids are shown although it has not arrived. */
  peeked: ReadonlySignal<BidderId | null>;
  /** A node that should take the focus once it is drawn. The stage clears it. */
  focusRequest: Signal<StageNode | null>;
  /** The form for the selection, near `anchor`. All places are in pixels of the stage. */
  card(anchor: Point, clearance?: Clearance): JSX.Element | null;

  /** `byName` is true if the name was hit, and not the shape. */
  tap(node: StageNode, byName: boolean): void;
  open(node: StageNode): void;
  connect(from: StageNode, to: StageNode): void;
  /** `position` counts from 0. */
  reorder(bidder: BidderId, position: number): void;
  /** Handles a key, and returns false if it means nothing on that node. */
  press(node: StageNode, event: KeyboardEvent): boolean;
}
