import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Prediction as Question } from "../generated/types";
import type { Session } from "../state/Session";
import type { Frame } from "../state/frame";
import { counted } from "../ui/format";
import "./prediction.css";

const isRight = ({ answer, also }: Question, guess: number): boolean =>
  guess === answer || also.includes(guess);

function verdictOn(question: Question, guess: number): string {
  const [said, happened] = [guess, question.answer].map((at) => `“${question.options[at]}”`);
  if (!isRight(question, guess)) return `You said ${said}, but the answer is ${happened}.`;
  return guess === question.answer
    ? "Right."
    : `Right: ${said} was possible. A tie went the other way, to ${happened}.`;
}

/** Fetches the questions whenever the playback has none. */
function useQuestions(session: Session): Question[] | null {
  const { questions } = session.playback;
  const isMissing = questions.value === null;
  useEffect(() => {
    if (!isMissing) return;
    let isWanted = true;
    void session.engine.full
      .call("predictions", session.draft.value)
      .catch((thrown) => (session.complain(thrown), []))
      .then((all) => isWanted && (questions.value = all));
    return () => void (isWanted = false);
  }, [isMissing, session.draft.value]);
  return questions.value;
}

/** Asks what will happen to the newcomer, and then says whether that was right, and why. */
export default function Prediction({
  session,
  frame,
}: {
  session: Session;
  frame: Frame;
}): JSX.Element {
  const { playback } = session;
  const box = useRef<HTMLDivElement>(null);
  const all = useQuestions(session);
  const question = playback.question.value;
  const guess = question && playback.guesses.value.get(question);
  // The button that was pressed is gone, and the focus must not be lost with it.
  useLayoutEffect(() => {
    if (guess !== undefined && document.activeElement === document.body) box.current?.focus();
  }, [guess]);
  const guesses = [...playback.guesses.value];
  const right = guesses.filter(([own, option]) => isRight(own, option)).length;
  const tally = guesses.length > 0 && (
    <span class="tally">
      {right} of {guesses.length} right.
    </span>
  );
  const skipped = (all?.length ?? 0) - guesses.length;

  const content = (): JSX.Element => {
    if (question && playback.isAsking.value)
      return (
        <>
          {question.given && <p class="given">{question.given}</p>}
          <b>{question.prompt}</b>
          {question.options.map((option, at) => (
            <button type="button" onClick={() => playback.guess(at)}>
              {option}
            </button>
          ))}
        </>
      );
    if (question && guess !== undefined)
      return (
        <p data-testid="verdict">
          <b class={isRight(question, guess) ? "right" : "wrong"}>{verdictOn(question, guess)}</b>{" "}
          {frame.step?.beats
            .slice(question.isAfterSolving ? 2 : 1, -1)
            .map(({ text }) => `${text} `)}
          {tally}
        </p>
      );
    if (frame.at === "end" && all?.length)
      return (
        <b data-testid="score-predictions">
          You predicted {right} of {counted(guesses.length, "decision")} rightly
          {skipped > 0 && `, and skipped ${skipped}`}.
        </b>
      );
    return (
      <p class="aside">
        {all?.length === 0
          ? "There is nothing to predict: no step has a choice, or there are over 200 bidders."
          : "Before each decision you will be asked what happens."}{" "}
        {tally}
      </p>
    );
  };
  return (
    <div
      class="prediction"
      ref={box}
      tabIndex={-1}
      role="group"
      aria-label="Prediction"
      aria-live="polite"
    >
      {content()}
    </div>
  );
}
