import type { SceneView } from "../../generated/types";
import { formatCount } from "../../ui/format";

/** A row, a column, both or neither. */
export interface Highlight {
  row?: number;
  item?: number;
}

export interface Found extends Highlight {
  /** What the search has to tell. It is empty if nothing was typed. */
  message: string;
}

/** A name that matches whole wins over one that holds the text. */
export function search(scene: SceneView, typed: string): Found {
  const wanted = typed.trim().toLowerCase();
  if (wanted === "") return { message: "" };
  for (const matches of [
    (name: string) => name.toLowerCase() === wanted,
    (name: string) => name.toLowerCase().includes(wanted),
  ]) {
    const row = scene.order.findIndex((bidder) => matches(scene.bidders[bidder]?.name ?? ""));
    if (row >= 0)
      return {
        row,
        message: `${scene.bidders[scene.order[row] ?? 0]?.name} arrives at step ${formatCount(row + 1)}`,
      };
    const item = scene.items.findIndex(matches);
    if (item >= 0) return { item, message: `Item ${scene.items[item]}` };
  }
  return { message: "No bidder or item has that name" };
}
