import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Playback } from "../state/Playback";
import type { Frame } from "../state/frame";
import { Phase } from "../state/timeline";
import "./prediction.css";

/** Asks what will happen to the newcomer, and then says whether that was right, and why. */
export default function Prediction({
  playback,
  frame,
}: {
  playback: Playback;
  frame: Frame;
}): JSX.Element | null {
  const box = useRef<HTMLDivElement>(null);
  const question = frame.step?.question;
  const guess = frame.step ? playback.guesses.value.get(frame.step) : undefined;
  const isAsking = guess === undefined && frame.phase === Phase.reveal;
  // The button that was pressed is gone, and the focus must not be lost with it.
  useLayoutEffect(
    () =>
      void (
        guess !== undefined &&
        document.activeElement === document.body &&
        box.current?.focus()
      ),
    [guess],
  );
  if (!frame.step || !question || (guess === undefined && !isAsking)) {
    return <p class="prediction aside">Before each decision you will be asked what happens.</p>;
  }
  const guesses = [...playback.guesses.value];
  const right = guesses.filter(([step, own]) => step.question?.answer === own).length;
  return (
    <div
      class="prediction"
      ref={box}
      tabIndex={-1}
      role="group"
      aria-label="Prediction"
      aria-live="polite"
    >
      {isAsking ? (
        <>
          <b>{question.prompt}</b>
          {question.options.map((option, at) => (
            <button type="button" onClick={() => playback.guess(at)}>
              {option}
            </button>
          ))}
        </>
      ) : (
        <p data-testid="verdict">
          <b class={guess === question.answer ? "right" : "wrong"}>
            {guess === question.answer
              ? "Right."
              : `You said “${question.options[guess ?? 0]}”, but the answer is “${question.options[question.answer]}”.`}
          </b>{" "}
          {frame.step.beats.slice(1, -1).map(({ text }) => `${text} `)}
          {question.is_luck && "A draw decided, so it could have gone another way. "}
          <span class="tally">
            {right} of {guesses.length} right.
          </span>
        </p>
      )}
    </div>
  );
}
