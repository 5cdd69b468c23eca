import type { JSX } from "preact";
import type { Work } from "../state/Work";

/** Says that work is not saved, or has forked. It stays, since the user may be in another tab. */
export function DraftStatus({ work }: { work: Work }): JSX.Element {
  const fork = work.fork.value;
  const dismiss = (): void => {
    work.fork.value = null;
  };
  return (
    <>
      {work.unsaved.value.length > 0 && (
        <p class="draft-status" role="status">
          {work.isSaved.value ? "Another" : "This"} draft is not saved: the browser will not store
          it. See “Examples and drafts”.
        </p>
      )}
      {fork && (
        <p class="draft-status" role="status">
          {fork.hasCopy
            ? `Another tab has changed “${fork.title}”, so this tab goes on with a copy.`
            : `Another tab keeps its own version of “${fork.title}”, as a copy.`}{" "}
          <button type="button" class="link" onClick={dismiss}>
            Got it
          </button>
        </p>
      )}
    </>
  );
}
