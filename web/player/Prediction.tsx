import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Unfetched } from "../engine/fetching";
import type { BeatKind, Prediction as Question } from "../generated/types";
import type { Session } from "../state/Session";
import type { Frame } from "../state/frame";
import { counted } from "../ui/format";
import { useKeptGuesses } from "./useKeptGuesses";
import "./prediction.css";

/** The sentences that lead from what the student saw to the outcome, which the caption tells. */
function reasonsFor({ isAfterSolving }: Question, { step }: Frame): string {
  const seen: BeatKind[] = isAfterSolving ? ["reveal", "solve"] : ["reveal"];
  const beforeOutcome = step?.beats.slice(0, -1) ?? [];
  const unseen = beforeOutcome.filter(({ kind }) => !seen.includes(kind));
  return unseen.map(({ text }) => `${text} `).join("");
}

/** Fetches the questions whenever the playback has none. */
function useQuestions(session: Session): Question[] | null {
  const { questions } = session.playback;
  const isMissing = questions.value === null;
  useEffect(() => {
    if (!isMissing) return;
    const job = new AbortController();
    session.engine.compute(job.signal, "predictions", session.draft.value).then(
      (all) => {
        questions.value = all;
      },
      (thrown) => {
        if (job.signal.aborted) return;
        session.complain(thrown);
        // Switching Predict on again asks for the questions anew.
        if (thrown instanceof Unfetched) session.playback.asks.value = false;
        else questions.value = [];
      },
    );
    return () => job.abort();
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
  useKeptGuesses(session, all);
  const question = playback.question.value;
  const guess = question && playback.guesses.value.get(question);
  // The button that was pressed is gone, and the focus must not be lost with it.
  useLayoutEffect(() => {
    if (guess !== undefined && document.activeElement === document.body) box.current?.focus();
  }, [guess]);
  // On a phone the page scrolls, and a question may come up out of sight or under the player.
  useLayoutEffect(() => {
    if (!playback.isAsking.value && guess === undefined) return;
    const caption = box.current?.parentElement?.querySelector(".caption");
    for (const part of [caption, box.current]) part?.scrollIntoView({ block: "nearest" });
  }, [playback.isAsking.value, guess]);
  const guesses = [...playback.guesses.value.values()];
  const right = guesses.filter(({ isRight }) => isRight).length;
  const tally = guesses.length > 0 && (
    <span class="tally">
      {right} of {guesses.length} right.
    </span>
  );
  const skipped = (all?.length ?? 0) - guesses.length;
  const startAgain = (): void => {
    playback.guesses.value = new Map();
    playback.rewind();
    box.current?.focus();
  };

  const content = (): JSX.Element => {
    if (question && playback.isAsking.value)
      return (
        <>
          {question.given && <p class="given">{question.given}</p>}
          <b>{question.prompt}</b>
          {question.options.map((option) => (
            <button type="button" onClick={() => playback.guess(option)}>
              {option.label}
            </button>
          ))}
        </>
      );
    if (question && guess !== undefined)
      return (
        <p data-testid="verdict">
          <b class={guess.isRight ? "right" : "wrong"}>{guess.verdict}</b>{" "}
          {reasonsFor(question, frame)}
          {tally}
        </p>
      );
    if (frame.at === "end" && all?.length)
      return (
        <>
          <b data-testid="score-predictions">
            You predicted {right} of {counted(guesses.length, "decision")} rightly
            {skipped > 0 && `, and skipped ${skipped}`}.
          </b>
          <button type="button" class="link" onClick={startAgain}>
            Predict again
          </button>
        </>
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
