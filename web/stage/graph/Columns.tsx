import type { JSX } from "preact";
import type { BidderId, ItemId } from "../../generated/types";
import { type Snapshot, contested, newcomerOf, owners, statusOf } from "../marks";
import { type StageNode, nodeKey } from "../nodes";
import type { NodeAttributes } from "../useRovingFocus";
import { BidderNode, ItemNode, type Part } from "./Nodes";
import type { DrawnBid } from "./drawnBids";
import type { Extras } from "./extras";
import type { GraphLayout } from "./layout";
import { bidderNote, itemNotes } from "./notes";
import { itemNames } from "./rows";

/** Where the proposal is blocked. The stand-in comes after the last item. */
export function blockedItems({ scene, run, frame }: Snapshot): ItemId[] {
  const items = contested(frame);
  return run.preamble.kind === "tails" && items.length > 0 ? [scene.items.length] : items;
}

interface Props extends Snapshot {
  layout: GraphLayout;
  extras: Extras;
  yOf: (bidder: BidderId) => number;
  bids: DrawnBid[];
  /** What a drag or an open bid points at. */
  targets: StageNode[];
  attributes: (node: StageNode, label: string) => NodeAttributes;
}

/** The bidders on the left, and the items on the right. */
export function Columns(props: Props): JSX.Element {
  const { scene, frame, layout, yOf, bids, targets, attributes } = props;
  const isTarget = (node: StageNode): boolean => targets.map(nodeKey).includes(nodeKey(node));
  // The stand-in comes after the last item, and every winner holds a copy of it.
  const holders = owners(frame).set(scene.items.length, [...frame.committed.keys()]);
  const blockedAt = blockedItems(props);
  const isNumbered = props.run.steps[0]?.beats.some(({ seats }) => seats) ?? false;
  const inFront = bids.filter(({ front }) => front);
  const partOf = (isInFront: boolean): Part => (isInFront || frame.at === "start" ? "" : "behind");
  const bidder = (name: string, index: BidderId): JSX.Element => {
    const node = { kind: "bidder", index } as const;
    const isCurrent = index === newcomerOf(frame);
    const isInFront = isCurrent || inFront.some((drawn) => drawn.bidder === index);
    const isSolving = frame.beat?.kind === "solve";
    return (
      <BidderNode
        key={index}
        {...{ layout, name, isCurrent }}
        notes={isCurrent || isSolving || layout.hasRoomForGains ? [bidderNote(props, index)] : []}
        y={yOf(index)}
        status={statusOf(frame, index)}
        part={isInFront && isSolving ? "solving" : partOf(isInFront)}
        isTarget={isTarget(node)}
        attributes={(shown) => attributes(node, `Bidder ${shown}`)}
      />
    );
  };
  const item = (name: string, index: ItemId): JSX.Element => {
    const node = { kind: "item", index } as const;
    const winners = holders.get(index) ?? [];
    const isStandIn = index === scene.items.length;
    const copyOf = (holder: BidderId, place: number): number => {
      const share = frame.committed.get(holder);
      return share?.copies[share.items.indexOf(index)] ?? place;
    };
    return (
      <ItemNode
        key={`item ${index}`}
        {...{ layout, name, isNumbered, isStandIn }}
        notes={itemNotes(props, index, winners)}
        y={layout.itemY[index] ?? 0}
        part={partOf(inFront.some(({ route }) => route.ends.some((end) => end.item === index)))}
        taken={winners.map(copyOf)}
        capacity={scene.capacity}
        isContested={blockedAt.includes(index)}
        isTarget={isTarget(node)}
        attributes={(shown) => (isStandIn ? {} : attributes(node, `Item ${shown}`))}
      />
    );
  };
  return (
    <>
      {scene.bidders.map(({ name }, index) => bidder(name, index))}
      {itemNames(scene, props.extras).map(item)}
    </>
  );
}
