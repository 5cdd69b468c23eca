import { Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Stored, allStored, discard } from "../session/drafts";
import { IconButton } from "../ui/IconButton";

/** The drafts in this browser that someone has worked on. Deleting one takes two presses. */
export function Drafts({ onOpen }: { onOpen: (draft: Stored) => void }): JSX.Element | null {
  const [drafts, setDrafts] = useState(() => allStored().filter(({ isEdited }) => isEdited));
  const [doomed, setDoomed] = useState<string | null>(null);
  const remove = (id: string): void => {
    discard(id);
    setDrafts(drafts.filter((draft) => draft.id !== id));
  };
  if (drafts.length === 0) return null;
  return (
    <>
      <h3>Your drafts in this browser</h3>
      <ul class="drafts">
        {drafts.map((draft) => (
          <li key={draft.id}>
            <button type="button" class="quiet" onClick={() => onOpen(draft)}>
              <b>{draft.title}</b>{" "}
              <small>
                {new Date(draft.saved).toLocaleString(undefined, {
                  dateStyle: "medium",
                  timeStyle: "short",
                })}
              </small>
            </button>
            {doomed === draft.id && (
              <button type="button" class="danger" onClick={() => remove(draft.id)}>
                Delete for good
              </button>
            )}
            <IconButton
              icon={Trash2}
              class="quiet"
              label={`Delete ${draft.title}`}
              onClick={() => setDoomed(doomed === draft.id ? null : draft.id)}
            />
          </li>
        ))}
      </ul>
    </>
  );
}
