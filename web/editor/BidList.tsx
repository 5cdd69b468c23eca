import type { InputHTMLAttributes, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { BidderId } from "../generated/types";
import { Problem } from "../ui/Problem";
import { type BidRow, BidRows, FIRST_WEIGHT, type Typing } from "./BidRows";
import type { Editor } from "./Editor";
import { usePages } from "./usePages";

const BIDS_PER_PAGE = 5;

/** An item's name as it is typed in a list of items. It is quoted as in CSV where it must be. */
function quoted(name: string): string {
  return /[,"]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

interface RowProps {
  row: BidRow;
  /** Such as "bid 2 by Ada". */
  label: string;
  /** The names of all items of the instance. */
  names: string[];
  onSave: () => void;
}

/** A bid's items and weight, which are saved together on Enter or on leaving the row. */
function Row({ row, label, names, onSave }: RowProps): JSX.Element {
  const problemId = useId();
  const { saved } = row;
  const typing = row.typing.value;
  const refusal = row.refusal.value;
  const type = (next: Typing | null): void => {
    const isBlankAgain = !saved && next?.items === "" && next.weight === undefined;
    row.typing.value = isBlankAgain ? null : next;
    row.refusal.value = null;
  };
  const cell = (field: keyof Typing, otherwise: string): InputHTMLAttributes<HTMLInputElement> => ({
    value: typing?.[field] ?? otherwise,
    autocomplete: "off",
    "aria-invalid": refusal !== null && (refusal.field ?? "items") === field,
    "aria-describedby": refusal ? problemId : undefined,
    onInput: (event) => type({ ...row.typing.value, [field]: event.currentTarget.value }),
  });
  return (
    <div
      class="field bid"
      onKeyDown={({ key, currentTarget }) => {
        if (key === "Enter") onSave();
        if (key !== "Escape") return;
        type(null);
        // A blank row has no cell for a weight.
        if (!saved) currentTarget.querySelector("input")?.focus();
      }}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null)) onSave();
      }}
    >
      <input
        aria-label={`Items of ${label}`}
        placeholder={saved ? undefined : "New bid: A, B"}
        {...cell("items", saved?.items.map((item) => quoted(names[item] ?? "")).join(", ") ?? "")}
      />
      {(saved ?? typing) && (
        <input
          aria-label={`Weight of ${label}`}
          inputMode="decimal"
          {...cell("weight", String(saved?.weight ?? FIRST_WEIGHT))}
        />
      )}
      <Problem id={problemId} message={refusal?.message} />
    </div>
  );
}

/** One bidder's bids, with a blank row for a new one. */
export function BidList({ editor, bidder }: { editor: Editor; bidder: BidderId }): JSX.Element {
  const { session } = editor;
  const { bidders, items } = session.scene.value;
  const { name = "", bids = [], valuation } = bidders[bidder] ?? {};
  const [rows] = useState(() => new BidRows(session, bidder));
  const [shown, pager] = usePages(bids.length, BIDS_PER_PAGE, "bids");
  if (valuation) {
    return (
      <button type="button" onClick={() => editor.editValuation(bidder, [])}>
        Edit the {valuation} valuation of {name}
      </button>
    );
  }
  const labelAt = (place: number): string =>
    `${place === bids.length ? "a new bid" : `bid ${place + 1}`} by ${name}`;
  return (
    <div class="bids">
      {rows
        .current()
        .flatMap((row, place) =>
          row.isAdded || shown.includes(place) ? (
            <Row
              key={row.key}
              row={row}
              label={labelAt(place)}
              names={items}
              onSave={() => void rows.save(row)}
            />
          ) : (
            []
          ),
        )}
      {pager}
    </div>
  );
}
