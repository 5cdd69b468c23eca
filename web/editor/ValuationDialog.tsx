import { Plus } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { toRefusal } from "../engine/refusal";
import type { BidderId, ItemId, Sheet, ValuationKind } from "../generated/types";
import { Dialog } from "../ui/Dialog";
import { SubmitButton } from "../ui/SubmitButton";
import { Problem } from "../ui/Problem";
import { Chip } from "./Chip";
import type { Editor } from "./Editor";
import { SheetTable } from "./SheetTable";
import "./valuation.css";

interface Props {
  editor: Editor;
  bidder: BidderId;
  /** Items to add to the valuation as it opens. */
  adding: ItemId[];
}

/** The editor of all six kinds of valuation. The engine makes the sheet, and checks it. */
export default function ValuationDialog({ editor, bidder, adding }: Props): JSX.Element | null {
  const { session } = editor;
  const { catalog } = session.engine;
  const { bidders, items } = session.scene.value;
  // The bidder and the columns are indices into the instance as it was when the dialog opened.
  const [version] = useState(session.work.version);
  const [sheet, setSheet] = useState<Sheet | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  // Converting between kinds loses detail, so each kind's sheet is kept until one is edited.
  const sheetsByKind = useRef(new Map<ValuationKind, Sheet>()).current;
  const change = (changed: Sheet): void => {
    if (changed.kind === sheet?.kind) sheetsByKind.clear();
    setSheet(changed);
    setProblem(null);
  };
  const reshape = (old: Sheet, kind: ValuationKind, columns: ItemId[]): void => {
    session.engine.full
      .call("reshape", session.draft.value, old, kind, columns)
      .then(change, (thrown) => {
        setSheet({ ...old });
        setProblem(toRefusal(thrown).message);
      });
  };
  const convert = (old: Sheet, kind: ValuationKind): void => {
    sheetsByKind.set(old.kind, old);
    const before = sheetsByKind.get(kind);
    if (before) change(before);
    else reshape(old, kind, old.items);
  };
  const close = (): void => {
    editor.openValuation.value = null;
  };
  useLayoutEffect(() => {
    session.engine.full.call("sheet", session.draft.value, bidder).then(
      (opened) => {
        if (opened) reshape(opened, opened.kind, [...opened.items, ...adding]);
      },
      (thrown) => {
        close();
        session.complain(thrown);
      },
    );
  }, []);
  const save = (typed: Sheet | null): void => {
    void session.work
      .edit({ "set-valuation": { bidder, sheet: typed } }, version)
      .then((refusal) => {
        if (refusal) setProblem(refusal.message);
        else close();
      });
  };
  if (!sheet) return null;

  const addRow = (): void =>
    change({
      ...sheet,
      rows: [...sheet.rows, { name: "", weight: "1", cells: sheet.items.map(() => "") }],
    });
  return (
    <Dialog title={`Valuation of ${bidders[bidder]?.name}`} class="valuation" onClose={close}>
      <form autocomplete="off">
        <div class="row">
          <select
            aria-label="Kind"
            value={sheet.kind}
            onChange={(event) => convert(sheet, event.currentTarget.value as ValuationKind)}
          >
            {catalog.valuations.map(([id, name]) => (
              <option value={id}>{name}</option>
            ))}
          </select>
          <p class="aside">{catalog.valuations.find(([id]) => id === sheet.kind)?.[2]}</p>
        </div>
        <div class="row">
          {sheet.items.map((item) => (
            <Chip
              key={item}
              name={items[item]}
              onRemove={() =>
                reshape(
                  sheet,
                  sheet.kind,
                  sheet.items.filter((kept) => kept !== item),
                )
              }
            />
          ))}
          <select
            aria-label="Add an item to the valuation"
            value=""
            onChange={(event) =>
              reshape(sheet, sheet.kind, [...sheet.items, Number(event.currentTarget.value)])
            }
          >
            <option value="" hidden>
              Add an item…
            </option>
            {items.map(
              (name, item) => !sheet.items.includes(item) && <option value={item}>{name}</option>,
            )}
          </select>
        </div>
        {sheet.items.length > 0 && <SheetTable sheet={sheet} names={items} onChange={change} />}
        <div class="row">
          {(sheet.kind === "xos" || sheet.kind === "coverage") && (
            <button type="button" data-repeats onClick={addRow}>
              <Plus aria-hidden /> {sheet.kind === "xos" ? "Add a clause" : "Add an element"}
            </button>
          )}
          {sheet.kind === "budget-additive" && (
            <label class="field inline">
              Budget
              <input
                inputMode="decimal"
                value={sheet.budget}
                onInput={(event) => change({ ...sheet, budget: event.currentTarget.value })}
              />
            </label>
          )}
        </div>
        <Problem message={problem} />
        <div class="row">
          {bidders[bidder]?.valuation && (
            <button type="button" onClick={() => save(null)}>
              Turn into plain bids
            </button>
          )}
          <SubmitButton onSubmit={() => save(sheet)}>Done</SubmitButton>
        </div>
      </form>
    </Dialog>
  );
}
