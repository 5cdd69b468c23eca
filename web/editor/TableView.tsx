import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Refusal } from "../engine/refusal";
import type { SceneView } from "../generated/types";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";
import { BidList } from "./BidList";
import type { Editor } from "./Editor";
import { usePages } from "./usePages";

const ROWS = 20;
const COLUMNS = 10;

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
      session.work.edit(
        weight.trim() === "" && bid >= 0
          ? { "delete-bid": { bidder, bid } }
          : { "set-bid": { bidder, bid: bid < 0 ? null : bid, items: [item], typed: "", weight } },
      );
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

/** A cell has room for one bid on one item, and a file may give a bidder two. */
function fitsMatrix({ kind, bidders }: SceneView): boolean {
  return (
    kind === "graph" &&
    bidders.every(({ bids }) => new Set(bids.map(({ items }) => items[0])).size === bids.length)
  );
}

/** A graph as a matrix of weights, and anything else as a list of bids. */
export function TableView({ editor }: { editor: Editor }): JSX.Element {
  const { session } = editor;
  const scene = session.scene.value;
  const [rows, pager] = usePages(scene.bidders.length, ROWS, "bidders");
  // A list stays a list, or deleting its last bundle would take every field from under the caret.
  const isMatrix = useRef(true);
  isMatrix.current = useMemo(() => isMatrix.current && fitsMatrix(scene), [scene]);
  return (
    <div class="table-view">
      <p class="aside">Enter saves. An empty weight is no bid.</p>
      {pager}
      {isMatrix.current ? (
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
