import type { JSX } from "preact";
import type { Share } from "../generated/types";
import { Table } from "../ui/Table";
import {
  counted,
  formatBundle,
  formatCount,
  formatNumber,
  formatPercent,
  formatShares,
} from "../ui/format";
import { describe } from "./describe";
import { type Snapshot, type Status, statusOf } from "./marks";

/** Of a large instance, only this many of the latest arrivals are listed. */
const MOST_ROWS = 50;
const MOST_BIDS = 8;

const STATUSES: Record<Status, string> = {
  waiting: "to come",
  hidden: "to come",
  arriving: "arriving now",
  sampled: "sampled",
  unassigned: "left with nothing",
  accepted: "accepted",
  blocked: "blocked",
  trimmed: "trimmed",
};

/** What the stage shows, as a table and in words, for a screen reader. */
export function Description(snapshot: Snapshot): JSX.Element {
  const { scene, frame, overlay, shading } = snapshot;
  const first = Math.max(0, frame.arrived - MOST_ROWS);
  const lots = (shares: Share[] = []): string => formatShares(shares, scene.items);
  const row = (bidder: number, index: number): JSX.Element => {
    const status = statusOf(frame, bidder);
    const won = frame.committed.get(bidder);
    const { name, bids = [] } = scene.bidders[bidder] ?? {};
    const chance = (bid: number): string =>
      shading ? `, accepted in ${formatPercent(shading[bidder]?.[bid] ?? 0)} of trials` : "";
    const offers = bids
      .slice(0, MOST_BIDS)
      .map(
        ({ items, weight }, bid) =>
          `${formatNumber(weight)} for ${formatBundle(items, scene.items)}${chance(bid)}`,
      );
    return (
      <tr>
        <th scope="row">{`${formatCount(first + index + 1)}: ${name}`}</th>
        <td>{STATUSES[status]}</td>
        <td>
          {status === "hidden"
            ? "hidden"
            : [...offers, ...(bids.length > MOST_BIDS ? ["and more"] : [])].join("; ") || "none"}
        </td>
        <td>
          {lots(
            overlay
              ? overlay.find((holding) => holding.bidder === bidder)?.lots
              : frame.local.get(bidder),
          )}
        </td>
        <td>{lots(won && [{ ...won, amount: 1 }])}</td>
      </tr>
    );
  };
  return (
    <div class="unseen">
      <Table
        caption={`The stage as text: ${counted(scene.bidders.length, "bidder")} in order of arrival, and ${counted(scene.items.length, "item")}`}
        headings={[
          "Bidder",
          "State",
          "Bids",
          overlay ? "In the optimum" : "In the local optimum",
          "Committed",
        ]}
      >
        {scene.order.slice(first, first + MOST_ROWS).map(row)}
      </Table>
      <p data-testid="description">{describe(snapshot).join(" ")}</p>
    </div>
  );
}
