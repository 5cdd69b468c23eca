import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Outcome } from "../state/Work";
import type { Workspace } from "../state/Workspace";
import { Dialog } from "../ui/Dialog";
import { Problem } from "../ui/Problem";
import { Drafts } from "./Drafts";
import { Thumbnail } from "./Thumbnail";
import "./gallery.css";

export default function Gallery({
  workspace,
  onClose,
}: {
  workspace: Workspace;
  onClose: () => void;
}): JSX.Element {
  const { session } = workspace;
  const [problem, setProblem] = useState<string | null>(null);
  const attempt = (change: Outcome): void =>
    void change.then((refusal) => setProblem(refusal?.message ?? null));
  // The dialog stays until the scene is there, so that nobody edits the old one by mistake.
  const open = (change: Outcome): void =>
    void change.then((refusal) => {
      if (refusal) setProblem(refusal.message);
      else onClose();
    });
  return (
    <Dialog title="Examples and drafts" class="gallery" onClose={onClose}>
      {workspace.drafts().length > 0 && (
        <button
          type="button"
          class="link to-drafts"
          onClick={() => document.querySelector<HTMLElement>(".drafts li button")?.focus()}
        >
          Skip to your drafts
        </button>
      )}
      <ul class="examples">
        {session.engine.catalog.examples.map(({ id, name, point }) => (
          <li>
            <button type="button" onClick={() => open(session.openInstance({ example: id }))}>
              <Thumbnail engine={session.engine} id={id} />
              <span>
                <b>{name}</b> <small>{point}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
      <Drafts {...{ workspace, attempt }} onOpen={(id) => open(session.work.resume(id))} />
      <Problem message={problem} />
    </Dialog>
  );
}
