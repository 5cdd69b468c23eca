import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Session } from "../session/Session";
import { Problem } from "../ui/Problem";

const PAUSE_MILLISECONDS = 350;
/** A text area with more than this would freeze the page. */
const LONGEST_EDITED = 200_000;

/** The instance file. What is typed takes effect as soon as it is valid. */
export function TextView({ session }: { session: Session }): JSX.Element {
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<string | null>(null);
  const own = useRef<{ timer?: ReturnType<typeof setTimeout>; isApplying?: boolean }>({}).current;
  const draft = session.draft.value;
  // A change that came from here is not written back, which would move the caret.
  const isOwn = own.isApplying;
  useEffect(() => {
    if (isOwn) return;
    setProblem(null);
    session.engine.main.call("text", draft).then(setText, (thrown) => session.complain(thrown));
  }, [draft]);
  const onInput = (typed: string): void => {
    setText(typed);
    clearTimeout(own.timer);
    own.timer = setTimeout(() => {
      own.isApplying = true;
      void session.retype(typed).then((refusal) => {
        setProblem(refusal?.message ?? null);
        setTimeout(() => (own.isApplying = false));
      });
    }, PAUSE_MILLISECONDS);
  };
  const isLong = text.length > LONGEST_EDITED;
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
        readOnly={isLong}
        aria-invalid={problem !== null}
        value={isLong ? text.slice(0, 10_000) : text}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <Problem message={problem} />
    </>
  );
}
