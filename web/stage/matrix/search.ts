import type { SceneView } from "../../generated/types";
import type { Found } from "./paint";

/** A name that matches whole wins over one that holds the text. */
export function search(scene: SceneView, typed: string): [Found, string] {
  const wanted = typed.trim().toLowerCase();
  if (wanted === "") return [{}, ""];
  for (const matches of [
    (name: string) => name.toLowerCase() === wanted,
    (name: string) => name.toLowerCase().includes(wanted),
  ]) {
    const row = scene.order.findIndex((bidder) => matches(scene.bidders[bidder]?.name ?? ""));
    if (row >= 0)
      return [{ row }, `${scene.bidders[scene.order[row] ?? 0]?.name} arrives at step ${row + 1}`];
    const item = scene.items.findIndex(matches);
    if (item >= 0) return [{ item }, `Item ${scene.items[item]}`];
  }
  return [{}, "No bidder or item has that name"];
}
