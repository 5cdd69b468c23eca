import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Run, shortNameOf } from "../engine/runs";
import { ShowOptimum } from "../stage/ShowOptimum";
import { frameAt } from "../state/frame";
import { END } from "../state/timeline";
import type { Session } from "../state/Session";
import { Stage } from "../stage/Stage";
import { pictureOf } from "../stage/pictures";
import { counted, formatNumber, formatOptimum, formatPercent } from "../ui/format";

/** The shares of OPT that the user and the algorithm earned in a round. */
export type Score = [number, number];

function Averages({ scores, name }: { scores: Score[]; name: string }): JSX.Element {
  const mean = (side: 0 | 1): string =>
    formatPercent(scores.reduce((sum, score) => sum + score[side], 0) / scores.length);
  return (
    <p class="averages" data-testid="averages">
      Average share of OPT over {counted(scores.length, "round")}: you <b>{mean(0)}</b>, {name}{" "}
      <b>{mean(1)}</b>.
    </p>
  );
}

/** The user's run beside the algorithm's on the same order. */
export function Result({
  session,
  own,
  theirs,
  scores,
  onAgain,
}: {
  session: Session;
  own: Run;
  theirs: Run;
  /** Of the rounds before. */
  scores: Score[];
  onAgain: (scores: Score[]) => void;
}): JSX.Element {
  const scene = session.scene.value;
  const optimum = session.optimum.value;
  const heading = useRef<HTMLParagraphElement>(null);

  useLayoutEffect(() => heading.current?.focus(), []);
  const name = shortNameOf(scene, theirs.algorithm);
  const sides = [["You", own] as const, [name, theirs] as const].map(([who, run]) => ({
    who,
    run,
    frame: frameAt(run, END),
  }));
  const [mine = 0, its = 0] = sides.map(({ frame }) => frame.value);
  const best = optimum?.integral ?? 0;
  // A round with nothing to win has no share.
  const all = best > 0 ? [...scores, [mine / best, its / best] as Score] : scores;
  return (
    <>
      <div class="panels">
        {sides.map(({ who, run, frame }) => (
          <div class="panel">
            <h2 data-testid="result">
              {who}: {formatNumber(frame.value)}
              {optimum && optimum.integral > 0 && (
                <small> ({formatPercent(frame.value / optimum.integral)} of OPT)</small>
              )}
            </h2>
            <Stage {...{ session, run, frame }} editing={null} kind={pictureOf(session)} />
          </div>
        ))}
      </div>
      <div class="turn">
        <p ref={heading} tabIndex={-1} data-testid="turn">
          {mine > its
            ? "You beat the algorithm"
            : mine < its
              ? "The algorithm beat you"
              : "You and the algorithm drew"}{" "}
          on this order. With hindsight, OPT is {optimum ? formatOptimum(optimum) : "…"}.
        </p>
        {all.length > 0 && <Averages scores={all} name={name} />}
        <div class="moves">
          <button type="button" class="primary" disabled={!optimum} onClick={() => onAgain(all)}>
            Play again
          </button>
          <ShowOptimum playback={session.playback} />
        </div>
      </div>
    </>
  );
}
