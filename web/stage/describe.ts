// What a picture shows besides the bids, in words.

import { formatNumber, formatShare } from "../ui/format";
import { describeLottery, formatDraw, isDrawBeat, sharesOn } from "./draw/lottery";
import { worthAt } from "./graph/Worth";
import { SHADOW_PRICE, hasDuals } from "./graph/extras";
import { classesOf, standingOf } from "./grid/lines";
import { type Snapshot, chainOf } from "./marks";
import { LARGEST_GRID } from "./pictures";

/** Of a large instance, only this many items are described. */
const MOST_ITEMS = 60;

export function describe(snapshot: Snapshot): string[] {
  const { scene, run, frame } = snapshot;
  const who = (bidder: number): string => scene.bidders[bidder]?.name ?? "";
  const what = (item: number): string => scene.items[item] ?? "";
  const sentences: string[] = [];
  const list = (start: string, parts: string[]): void =>
    void (
      parts.length > 0 && sentences.push(`${start}: ${parts.slice(0, MOST_ITEMS).join("; ")}.`)
    );

  if (scene.grid !== null && scene.grid <= LARGEST_GRID) {
    const { weights = [], best } = scene.classes ?? {};
    const worth = (index: number): string =>
      frame.at === "end"
        ? `, worth ${formatNumber(weights[index] ?? 0)}${index === best ? ", the best" : ""}`
        : "";
    list(
      "Each class is a set of parallel lines that tile the grid, and conflicts with all others",
      classesOf(snapshot).map((own) => `class ${own.index}, ${standingOf(own)}${worth(own.index)}`),
    );
  }
  list(
    "The local optimum moves, in this order",
    chainOf(frame).map(
      ({ bidder, to }) => `${who(bidder)} ${to === null ? "out" : `to ${what(to)}`}`,
    ),
  );
  list(
    "Copies in the local optimum",
    frame.seats.map(
      ({ bidder, item, copy }) => `${who(bidder)} on copy ${copy + 1} of ${what(item)}`,
    ),
  );
  const worth = worthAt(snapshot, null);
  if (worth) sentences.push(`${worth.subject} at ${worth.sum}. ${worth.rule}`);
  if (frame.step && isDrawBeat(frame)) {
    sentences.push(
      `${describeLottery(frame.step, scene.items)}. It drew ${formatDraw(frame.step.draw)}.`,
    );
    for (const item of [...new Set(frame.step.proposal.flatMap(({ items }) => items))].slice(
      0,
      MOST_ITEMS,
    ))
      list(
        `Shares on ${what(item)}, of at most ${scene.capacity}`,
        sharesOn(frame, item).map(([bidder, amount]) => `${who(bidder)} ${formatShare(amount)}`),
      );
  }
  if (frame.prices && frame.at !== "end")
    list(
      hasDuals(run) ? `${SHADOW_PRICE.whole} Shadow prices` : "Prices",
      [...frame.prices]
        .slice(0, MOST_ITEMS)
        .map(([item, price]) => `${what(item)} ${formatNumber(price)}`),
    );
  if (run.preamble.kind === "tails")
    sentences.push(
      `The stand-in item has ${scene.capacity - frame.committed.size} of ${scene.capacity} left.`,
    );
  return sentences;
}
