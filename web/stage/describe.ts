// What a picture shows besides the bids, in words.

import { formatCount, formatNumber, formatShare } from "../ui/format";
import { describeLottery, formatDraw, isDrawBeat, sharesOn } from "./draw/lottery";
import { worthAt } from "./graph/breakdown";
import { SHADOW_PRICE, hasDuals } from "./graph/extras";
import { classesOf, standingOf } from "./grid/lines";
import { type Snapshot, chainOf } from "./marks";
import { LARGEST_GRID } from "./pictures";

/** Of a large instance, only this many items are described. */
const MOST_ITEMS = 60;

export function describe(snapshot: Snapshot): string[] {
  const { scene, run, frame } = snapshot;
  const bidderName = (bidder: number): string => scene.bidders[bidder]?.name ?? "";
  const itemName = (item: number): string => scene.items[item] ?? "";
  const sentences: string[] = [];
  const addList = (start: string, parts: string[]): void => {
    if (parts.length > 0) sentences.push(`${start}: ${parts.slice(0, MOST_ITEMS).join("; ")}.`);
  };

  if (scene.grid !== null && scene.grid <= LARGEST_GRID) {
    const { weights = [], best } = scene.classes ?? {};
    const worth = (index: number): string => {
      if (frame.at !== "end") return "";
      return `, worth ${formatNumber(weights[index] ?? 0)}${index === best ? ", the best" : ""}`;
    };
    addList(
      "Each class is a set of parallel lines that tile the grid, and conflicts with all others",
      classesOf(snapshot).map(
        (gridClass) =>
          `class ${gridClass.index}, ${standingOf(gridClass)}${worth(gridClass.index)}`,
      ),
    );
  }
  addList(
    "The local optimum moves, in this order",
    chainOf(frame).map(
      ({ bidder, to }) => `${bidderName(bidder)} ${to === null ? "out" : `to ${itemName(to)}`}`,
    ),
  );
  addList(
    "Copies in the local optimum",
    frame.seats.map(
      ({ bidder, item, copy }) =>
        `${bidderName(bidder)} on copy ${formatCount(copy + 1)} of ${itemName(item)}`,
    ),
  );
  const worth = worthAt(snapshot, null);
  if (worth) sentences.push(`${worth.subject} at ${worth.sum}. ${worth.rule}`);
  if (frame.step && isDrawBeat(frame)) {
    sentences.push(
      `${describeLottery(frame.step, scene.items)}. It drew ${formatDraw(frame.step.draw)}.`,
    );
    const proposedItems = new Set(frame.step.proposal.flatMap(({ items }) => items));
    for (const item of [...proposedItems].slice(0, MOST_ITEMS))
      addList(
        `Shares on ${itemName(item)}, of at most ${formatCount(scene.capacity)}`,
        sharesOn(frame, item).map(
          ([bidder, amount]) => `${bidderName(bidder)} ${formatShare(amount)}`,
        ),
      );
  }
  if (frame.prices && frame.at !== "end")
    addList(
      hasDuals(run) ? `${SHADOW_PRICE.whole} Shadow prices` : "Prices",
      [...frame.prices]
        .slice(0, MOST_ITEMS)
        .map(([item, price]) => `${itemName(item)} ${formatNumber(price)}`),
    );
  if (run.preamble.kind === "tails")
    sentences.push(
      `The stand-in item has ${formatCount(scene.capacity - frame.committed.size)} of ${formatCount(scene.capacity)} left.`,
    );
  return sentences;
}
