import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Problem } from "./Problem";

interface Props {
  label: string;
  value: string | number;
  /** Called on Enter or on leaving the field, once for what was typed. It may refuse, and say why. */
  commit: (typed: string) => Promise<{ message: string } | null>;
  /** Called when the typing is over, because it was accepted or given up. */
  onDone?: () => void;
  class?: string;
  /** Whether the label is for screen readers only. */
  hidesLabel?: boolean;
  placeholder?: string;
}

/** A text field whose value the engine checks. For a number, the arrow keys count up and down. */
export function Field({
  label,
  value,
  commit,
  onDone,
  class: extra = "",
  hidesLabel,
  placeholder,
}: Props): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  /** `unsent` is typing that has not been committed, and `underWay` counts the commits that wait. */
  const commits = useRef({ unsent: null as string | null, underWay: 0 }).current;
  const reset = (): void => {
    commits.unsent = null;
    setTyped(null);
    setProblem(null);
  };
  const finish = (): void => {
    reset();
    onDone?.();
  };
  // A new value ends the typing, unless it is only the result of this field's last commit.
  useLayoutEffect(() => {
    if (commits.underWay === 0 || commits.unsent === null) reset();
  }, [value]);
  const onInput = (text: string): void => {
    commits.unsent = text;
    setTyped(text);
  };
  const submit = (): void => {
    // Enter and the blur after it both call this, and what was typed is committed only once.
    const text = commits.unsent;
    commits.unsent = null;
    if (typed === null && text === null) return onDone?.();
    if (text === null) return;
    if (text === String(value) && commits.underWay === 0) return finish();
    commits.underWay++;
    void commit(text).then((refusal) => {
      // The commit counts as under way until the new value has been rendered.
      setTimeout(() => {
        commits.underWay--;
      });
      if (commits.unsent !== null) return;
      if (refusal) setProblem(refusal.message);
      else finish();
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") submit();
    else if (event.key === "Escape") {
      // A field that goes away takes the key, which would otherwise close its dialog too.
      if (onDone) event.preventDefault();
      finish();
    } else if (
      typeof value === "number" &&
      (event.key === "ArrowUp" || event.key === "ArrowDown")
    ) {
      event.preventDefault();
      void commit(String(value + (event.key === "ArrowUp" ? 1 : -1)));
    }
  };
  return (
    <div class={`field ${extra}`}>
      <label for={id} class={hidesLabel ? "unseen" : undefined}>
        {label}
      </label>
      <input
        id={id}
        value={typed ?? value}
        placeholder={placeholder}
        inputMode={typeof value === "number" ? "numeric" : "text"}
        autocomplete="off"
        aria-invalid={problem !== null}
        aria-describedby={problem ? `${id}-problem` : undefined}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => submit()}
      />
      <Problem id={`${id}-problem`} message={problem} />
    </div>
  );
}
