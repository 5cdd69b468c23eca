// The things on the stage that can be pressed or focused, and how the markup names them.

import type { BidId, BidderId } from "../generated/types";

export type StageNode =
  { kind: "bidder" | "item"; index: number } | { kind: "bid"; bidder: BidderId; bid: BidId };

/** The value of a node's `data-node` attribute. */
export function nodeKey(node: StageNode): string {
  return node.kind === "bid" ? `bid:${node.bidder}:${node.bid}` : `${node.kind}:${node.index}`;
}

/** The node that an event happened on. */
export function nodeAt(target: EventTarget | null): StageNode | null {
  const key =
    target instanceof Element ? target.closest("[data-node]")?.getAttribute("data-node") : null;
  const [kind, first, second] = key?.split(":") ?? [];
  if (kind === "bid") return { kind, bidder: Number(first), bid: Number(second) };
  return kind === "bidder" || kind === "item" ? { kind, index: Number(first) } : null;
}

/** Returns whether the picture has that node to focus. */
export function focusNode(picture: Element | null, node: StageNode): boolean {
  const element = picture?.querySelector<SVGElement>(`[data-node="${nodeKey(node)}"][tabindex]`);
  element?.focus();
  return Boolean(element);
}

/** The bidder that a node belongs to. */
export function bidderOf(node: StageNode | null): BidderId | null {
  if (node?.kind === "bid") return node.bidder;
  return node?.kind === "bidder" ? node.index : null;
}
