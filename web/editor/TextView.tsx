import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Session } from "../state/Session";
import type { Typed } from "../state/drafts";
import { Problem } from "../ui/Problem";

const PAUSE_MILLISECONDS = 350;
/** A text area with more than this would freeze the page. */
const LONGEST_EDITED = 200_000;
/** Of a longer file, so many characters are shown. */
const SHOWN_START = 10_000;

/** The instance file. What is typed is kept with the draft, and takes effect as soon as it is valid. */
export function TextView({ session }: { session: Session }): JSX.Element {
  const { work } = session;
  const typed = work.typed.value;
  const [file, setFile] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const [discarded, setDiscarded] = useState<Typed | null>(null);
  const accept = (): void =>
    void work.acceptTyped().then((refusal) => setProblem(refusal?.message ?? null));
  useEffect(() => {
    if (typed) {
      const timer = setTimeout(accept, PAUSE_MILLISECONDS);
      return () => clearTimeout(timer);
    }
    let isCurrent = true;
    work.text().then(
      (text) => {
        if (isCurrent) setFile(text);
      },
      (thrown) => session.complain(thrown),
    );
    return () => {
      isCurrent = false;
    };
  }, [typed, typed ? null : session.draft.value]);
  const onInput = (text: string): void => {
    setFile(text);
    setDiscarded(null);
    work.type({ text, isBehind: false });
  };
  const discardOrBringBack = (): void => {
    setDiscarded(typed);
    work.type(typed ? null : discarded);
  };
  // Text that is brought back after another edit must not replace that edit unasked.
  useEffect(() => setDiscarded((old) => old && { ...old, isBehind: true }), [session.draft.value]);
  const text = typed?.text ?? file;
  const isLong = !typed && (file?.length ?? 0) > LONGEST_EDITED;
  const message = typed?.isBehind
    ? "the instance has changed since you typed this; type on to replace it with this text"
    : typed && problem;
  return (
    <>
      {isLong && (
        <p class="aside">
          This is only the start, as the file is too long to edit here. Use the table, or download
          it from Share.
        </p>
      )}
      <textarea
        aria-label="Instance file"
        spellcheck={false}
        readOnly={isLong || text === null}
        aria-invalid={Boolean(message)}
        value={(isLong ? text?.slice(0, SHOWN_START) : text) ?? ""}
        onInput={(event) => onInput(event.currentTarget.value)}
        onBlur={() => {
          if (typed) accept();
        }}
      />
      <Problem message={message} />
      {(message || discarded) && (
        <button type="button" onClick={discardOrBringBack}>
          {typed ? "Discard what I typed" : "Bring back what I typed"}
        </button>
      )}
    </>
  );
}
