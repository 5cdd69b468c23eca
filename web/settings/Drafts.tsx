import { Pencil, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { unpack } from "../engine/runs";
import type { Session } from "../state/Session";
import type { Outcome } from "../state/Work";
import type { Workspace } from "../state/Workspace";
import { type Stored, sizeOf } from "../state/drafts";
import { Field } from "../ui/Field";
import { IconButton } from "../ui/IconButton";
import { counted } from "../ui/format";
import { Safekeeping } from "./Safekeeping";
import "./drafts.css";

function Summary({ session, record }: { session: Session; record: Stored }): JSX.Element {
  const [measured, setMeasured] = useState(record.size);
  // A record may lack its size. One that the engine cannot open says why when it is pressed.
  useEffect(() => {
    if (record.size) return;
    session.engine.main.call("open", { draft: record.draft }).then(
      (packed) => setMeasured(sizeOf(unpack(packed).scene)),
      () => undefined,
    );
  }, [record.draft]);
  const size = record.size ?? measured;
  const details = [
    size &&
      [
        counted(size.bidders, "bidder"),
        counted(size.items, "item"),
        counted(size.bids, "bid"),
      ].join(", "),
    new Date(record.saved)
      .toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" })
      .replace(/\s/g, "\u00a0"),
    record.typed && "has unfinished text",
    record.copyOf && "copied when two tabs changed it",
  ];
  const { work } = session;
  const unsaved = work.unsaved.value.find((slot) => slot.toRecord().id === record.id);
  const isOnStage = unsaved ? unsaved === work.version.slot : record.id === work.storedId.value;
  return (
    <span class="summary">
      <b>{record.title}</b>{" "}
      {record.isDeleted ? <mark>deleted</mark> : isOnStage && <mark>on the stage</mark>}
      {unsaved && (
        <>
          {" "}
          <mark class="unsaved">not saved</mark>
        </>
      )}{" "}
      <small>{details.filter(Boolean).join(" · ")}</small>
    </span>
  );
}

interface RowProps {
  session: Session;
  record: Stored;
  /** Shows why a change failed. */
  attempt: (change: Outcome) => void;
  onOpen: (id: string) => void;
  /** Only a draft that was deleted on an earlier occasion can be deleted for good, unless room is short. */
  wasDeleted: boolean;
}

function Row({ session, record, attempt, onOpen, wasDeleted }: RowProps): JSX.Element {
  const { id, title, isDeleted } = record;
  const { work } = session;
  const row = useRef<HTMLLIElement>(null);
  const [isRenaming, setRenaming] = useState(false);
  // Even the mark of a deleted draft takes room. Without that, a draft can only go for good.
  const [isLastChance, setLastChance] = useState(false);
  const isDrawn = useRef(false);
  // The control that was pressed is gone, so the focus moves to the first that is left.
  useLayoutEffect(() => {
    const input = row.current?.querySelector("input");
    if (isDrawn.current && document.activeElement === document.body)
      (input ?? row.current?.querySelector("button"))?.focus();
    input?.select();
    isDrawn.current = true;
  }, [isRenaming, isDeleted, isLastChance]);
  const summary = <Summary {...{ session, record }} />;
  const remove = (
    <button
      type="button"
      key="remove"
      class="quiet danger"
      aria-label={`Delete for good: ${title}`}
      onClick={() => attempt(work.deleteForGood(record))}
    >
      Delete for good
    </button>
  );
  const markDeleted = async (): Promise<void> => {
    const refusal = await work.setDeleted(id, true);
    setLastChance(refusal !== null);
  };
  if (isLastChance && !isDeleted)
    return (
      <li ref={row} class="deleted">
        {summary}
        <button
          type="button"
          key="keep"
          aria-label={`Keep ${title}`}
          onClick={() => setLastChance(false)}
        >
          Keep
        </button>
        {remove}
        <p class="aside" role="status">
          The browser has no room to keep it among the deleted drafts.
        </p>
      </li>
    );
  if (isDeleted)
    return (
      <li ref={row} class="deleted">
        {summary}
        <button
          type="button"
          key="restore"
          aria-label={`Restore ${title}`}
          onClick={() => attempt(work.setDeleted(id, false))}
        >
          Restore
        </button>
        {(wasDeleted || work.unsaved.value.length > 0) && remove}
      </li>
    );
  return (
    <li ref={row}>
      {isRenaming ? (
        <Field
          hidesLabel
          label={`New name of ${title}`}
          value={title}
          commit={(typed) => work.rename(id, typed)}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <>
          <button type="button" class="quiet" onClick={() => onOpen(id)}>
            {summary}
          </button>
          <IconButton
            icon={Pencil}
            class="quiet"
            label={`Rename ${title}`}
            onClick={() => setRenaming(true)}
          />
          <IconButton
            icon={Trash2}
            class="quiet"
            label={`Delete ${title}`}
            onClick={() => void markDeleted()}
          />
        </>
      )}
    </li>
  );
}

/** The drafts in this browser that someone has worked on, and the deleted ones. */
export function Drafts({
  workspace,
  ...actions
}: { workspace: Workspace } & Pick<RowProps, "attempt" | "onOpen">): JSX.Element {
  const { session } = workspace;
  // Until the list is opened again or a file is read, no row changes its place, whatever is done to it.
  const [atOpening, setAtOpening] = useState(() => workspace.drafts());
  const placeOf = ({ id }: Stored): number => atOpening.findIndex((listed) => listed.id === id);
  const all = workspace.drafts().sort((a, b) => placeOf(a) - placeOf(b));
  const list = (wasDeleted: boolean): JSX.Element | false => {
    const records = all.filter(
      (record) => Boolean(atOpening[placeOf(record)]?.isDeleted) === wasDeleted,
    );
    return (
      records.length > 0 && (
        <ul>
          {records.map((record) => (
            <Row key={record.id} {...actions} {...{ session, record, wasDeleted }} />
          ))}
        </ul>
      )
    );
  };
  const deleted = list(true);
  return (
    <>
      <section class="drafts" aria-label="Your drafts">
        <h3>Your drafts in this browser</h3>
        <Safekeeping
          session={session}
          hasDrafts={all.length > 0}
          onRead={() => setAtOpening(workspace.drafts())}
        />
        {list(false)}
      </section>
      {deleted && (
        <section class="drafts" aria-label="Deleted drafts">
          <h3>Deleted, or wholly undone</h3>
          {deleted}
        </section>
      )}
    </>
  );
}
