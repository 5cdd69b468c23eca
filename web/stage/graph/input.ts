// What taps, drags and keys mean in the picture of a graph.

import type { BidderId, SceneView } from "../../generated/types";
import { type GraphLayout, RADIUS, rowAt } from "./layout";
import type { StageNode } from "../nodes";
import type { Editing } from "../editing";
import type { Drag } from "../useDrag";

/** What letting go of a drag would do. */
export type Intent =
  | { kind: "reorder"; bidder: BidderId; position: number }
  | { kind: "connect"; from: StageNode; to: StageNode | null };

/** How far short of a column a drag may end and still count. */
const REACH = 70;

/** Only the first `items` of the layout can be bid on. */
export function intentOf({ node, byName, to }: Drag, layout: GraphLayout, items: number): Intent {
  if (
    node.kind === "bidder" &&
    to.x < layout.bidderX + (byName ? 3 * REACH : RADIUS + 6) &&
    to.x < layout.itemX - REACH
  ) {
    return { kind: "reorder", bidder: node.index, position: rowAt(layout, to.y) };
  }
  const [kind, ys, isNear] =
    node.kind === "item"
      ? (["bidder", layout.bidderY, to.x < layout.bidderX + REACH] as const)
      : (["item", layout.itemY.slice(0, items), to.x > layout.itemX - REACH] as const);
  const distances = ys.map((y) => Math.abs(y - to.y));
  const least = Math.min(...distances);
  return {
    kind: "connect",
    from: node,
    to: isNear && least < REACH ? { kind, index: distances.indexOf(least) } : null,
  };
}

export function drop(editing: Editing, intent: Intent): void {
  if (intent.kind === "reorder") editing.reorder(intent.bidder, intent.position);
  else if (intent.to) editing.connect(intent.from, intent.to);
}

/** The node that an arrow key leads to. The columns are bidders, bids and items. */
export function neighbour(scene: SceneView, node: StageNode, key: string): StageNode | undefined {
  const bidsOf = (bidder: BidderId): StageNode[] =>
    scene.bidders[bidder]?.bids.map((_, bid) => ({ kind: "bid", bidder, bid })) ?? [];
  const bidderAt = (position: number): StageNode | undefined => {
    const index = scene.order[position];
    return index === undefined ? undefined : { kind: "bidder", index };
  };
  const item = (index: number): StageNode => ({ kind: "item", index });
  const down = { ArrowDown: 1, ArrowUp: -1 }[key] ?? 0;
  switch (node.kind) {
    case "bidder":
      return key === "ArrowRight"
        ? (bidsOf(node.index)[0] ?? item(0))
        : bidderAt(scene.order.indexOf(node.index) + down);
    case "item":
      return key === "ArrowLeft"
        ? bidderAt(Math.min(node.index, scene.order.length - 1))
        : item(node.index + down);
    case "bid":
      if (key === "ArrowLeft") return { kind: "bidder", index: node.bidder };
      return down
        ? bidsOf(node.bidder)[node.bid + down]
        : item(scene.bidders[node.bidder]?.bids[node.bid]?.items[0] ?? 0);
  }
}
