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
import "./drafts.css";

interface RowProps {
  session: Session;
  record: Stored;
  /** Shows why a change failed. */
  attempt: (change: Outcome) => void;
}

function Summary({ session, record }: Omit<RowProps, "attempt">): JSX.Element {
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
    new Date(record.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" }),
    record.typed && "has unfinished text",
  ];
  return (
    <span class="summary">
      <b>{record.title}</b> {record.id === session.work.storedId.value && <mark>on the stage</mark>}{" "}
      <small>{details.filter(Boolean).join(" · ")}</small>
    </span>
  );
}

function Kept({
  session,
  record,
  attempt,
  onOpen,
}: RowProps & { onOpen: () => void }): JSX.Element {
  const { id, title } = record;
  const row = useRef<HTMLLIElement>(null);
  const [isRenaming, setRenaming] = useState<boolean | null>(null);
  useLayoutEffect(() => {
    const input = row.current?.querySelector("input");
    if (isRenaming !== null) (input ?? row.current?.querySelector("button"))?.focus();
    input?.select();
  }, [isRenaming]);
  return (
    <li ref={row}>
      {isRenaming ? (
        <Field
          label={`New name of ${title}`}
          value={title}
          commit={(typed) => session.work.rename(id, typed)}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <>
          <button type="button" class="quiet open" onClick={onOpen}>
            <Summary {...{ session, record }} />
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
            onClick={() => attempt(session.work.setDeleted(id, true))}
          />
        </>
      )}
    </li>
  );
}

function Deleted({ session, record, attempt }: RowProps): JSX.Element {
  const { id, title } = record;
  return (
    <li>
      <Summary {...{ session, record }} />
      <button
        type="button"
        aria-label={`Restore ${title}`}
        onClick={() => attempt(session.work.setDeleted(id, false))}
      >
        Restore
      </button>
      <button
        type="button"
        class="quiet danger"
        aria-label={`Delete for good: ${title}`}
        onClick={() => attempt(session.work.deleteForGood(id))}
      >
        Delete for good
      </button>
    </li>
  );
}

interface Props {
  workspace: Workspace;
  attempt: (change: Outcome) => void;
  onOpen: (id: string) => void;
}

/** The drafts in this browser that someone has worked on, and the deleted ones. */
export function Drafts({ workspace, attempt, onOpen }: Props): JSX.Element {
  const { session } = workspace;
  // Rows keep their places while the list is open, though renaming makes a draft the newest.
  const [order] = useState(() => workspace.drafts().map(({ id }) => id));
  const all = workspace.drafts().sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  const kept = all.filter(({ isDeleted }) => !isDeleted);
  const deleted = all.filter(({ isDeleted }) => isDeleted);
  return (
    <>
      {kept.length > 0 && (
        <section class="drafts" aria-label="Your drafts">
          <h3>Your drafts in this browser</h3>
          <ul>
            {kept.map((record) => (
              <Kept
                key={record.id}
                {...{ session, record, attempt }}
                onOpen={() => onOpen(record.id)}
              />
            ))}
          </ul>
        </section>
      )}
      {deleted.length > 0 && (
        <section class="drafts deleted" aria-label="Deleted drafts">
          <h3>Deleted</h3>
          <ul>
            {deleted.map((record) => (
              <Deleted key={record.id} {...{ session, record, attempt }} />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
