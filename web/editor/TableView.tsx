import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Editor } from "./Editor";
import type { Refusal } from "../engine/refusal";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";
import { IconButton } from "../ui/IconButton";
import { formatCount } from "../ui/format";

const ROWS = 20;
const COLUMNS = 10;
const BIDS_PER_PAGE = 5;

/** A window on `count` things: the indices in it, and buttons that move it. */
function usePages(count: number, size: number, noun: string): [number[], JSX.Element | null] {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(count / size) - 1);
  const page = Math.min(wanted, last);
  const shown = Array.from(
    { length: Math.min(size, count - page * size) },
    (_, offset) => page * size + offset,
  );
  const pager = (
    <div class="pager">
      <IconButton
        icon={ChevronLeft}
        label={`Earlier ${noun}`}
        inactive={page === 0}
        onClick={() => setPage(page - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label={`Later ${noun}`}
        inactive={page === last}
        onClick={() => setPage(page + 1)}
      />
      {formatCount(page * size + 1)} to {formatCount(page * size + shown.length)} of{" "}
      {formatCount(count)} {noun}
    </div>
  );
  return [shown, last > 0 ? pager : null];
}

/** An empty weight deletes the bid. */
function setBid(
  session: Session,
  bidder: number,
  bid: number | null,
  bundle: number[] | string,
  weight: string,
): Promise<Refusal | null> {
  if (weight.trim() === "" && bid !== null)
    return session.work.edit({ "delete-bid": { bidder, bid } });
  const [items, typed] = typeof bundle === "string" ? [[], bundle] : [bundle, ""];
  return session.work.edit({ "set-bid": { bidder, bid, items, typed, weight } });
}

function BidderName({ session, bidder }: { session: Session; bidder: number }): JSX.Element {
  return (
    <Field
      hidesLabel
      label={`Name of bidder ${bidder + 1}`}
      value={session.scene.value.bidders[bidder]?.name ?? ""}
      commit={(name) => session.work.edit({ "rename-bidder": { bidder, name } })}
    />
  );
}

function Matrix({ session, rows }: { session: Session; rows: number[] }): JSX.Element {
  const { bidders, items } = session.scene.value;
  const [columns, pager] = usePages(items.length, COLUMNS, "items");
  const cell = (bidder: number, item: number): JSX.Element => {
    const { name = "", bids = [] } = bidders[bidder] ?? {};
    const bid = bids.findIndex(({ items: bundle }) => bundle[0] === item);
    const commit = (weight: string): Promise<Refusal | null> =>
      setBid(session, bidder, bid < 0 ? null : bid, [item], weight);
    return (
      <Field
        hidesLabel
        label={`${name} for ${items[item]}`}
        value={String(bids[bid]?.weight ?? "")}
        commit={commit}
      />
    );
  };
  return (
    <>
      {pager}
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((item) => (
              <th scope="col" key={item}>
                <Field
                  hidesLabel
                  label={`Name of item ${item + 1}`}
                  value={items[item] ?? ""}
                  commit={(name) => session.work.edit({ "rename-item": { item, name } })}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((bidder) => (
            <tr key={bidder}>
              <th scope="row">
                <BidderName {...{ session, bidder }} />
              </th>
              {columns.map((item) => (
                <td key={item}>{cell(bidder, item)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** An item's name as it is typed in a list of items. It is quoted as in CSV where it must be. */
function quoted(name: string): string {
  return /[,"]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

/** One bidder's bids, with a blank line for a new one. */
function BidList({ editor, bidder }: { editor: Editor; bidder: number }): JSX.Element {
  const { session } = editor;
  const { bidders, items } = session.scene.value;
  const { name = "", bids = [], valuation } = bidders[bidder] ?? {};
  const [shown, pager] = usePages(bids.length, BIDS_PER_PAGE, "bids");
  if (valuation) {
    return (
      <button type="button" onClick={() => editor.editValuation(bidder, [])}>
        Edit the {valuation} valuation of {name}
      </button>
    );
  }
  return (
    <div class="bids">
      {shown.flatMap((bid) => {
        const { items: bundle = [], weight = 0 } = bids[bid] ?? {};
        return [
          <Field
            hidesLabel
            label={`Items of bid ${bid + 1} by ${name}`}
            value={bundle.map((item) => quoted(items[item] ?? "")).join(", ")}
            commit={(text) => setBid(session, bidder, bid, text, text.trim() && String(weight))}
          />,
          <Field
            hidesLabel
            label={`Weight of bid ${bid + 1} by ${name}`}
            value={String(weight)}
            commit={(text) => setBid(session, bidder, bid, bundle, text)}
          />,
        ];
      })}
      <Field
        hidesLabel
        key="new"
        label={`Items of a new bid by ${name}`}
        placeholder="New bid: A, B"
        value=""
        commit={(text) => setBid(session, bidder, null, text, "1")}
      />
      {pager}
    </div>
  );
}

/** A graph as a matrix of weights, and anything else as a list of bids. */
export function TableView({ editor }: { editor: Editor }): JSX.Element {
  const { session } = editor;
  const scene = session.scene.value;
  const [rows, pager] = usePages(scene.bidders.length, ROWS, "bidders");
  return (
    <div class="table-view">
      <p class="aside">Enter saves a cell. An empty weight is no bid.</p>
      {pager}
      {scene.kind === "graph" ? (
        <Matrix {...{ session, rows }} />
      ) : (
        rows.map((bidder) => (
          <div class="bidder-row" key={bidder}>
            <BidderName {...{ session, bidder }} />
            <BidList {...{ editor, bidder }} />
          </div>
        ))
      )}
    </div>
  );
}
