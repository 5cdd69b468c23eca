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
export interface Score {
  yours: number;
  theirs: number;
}

function Averages({ scores, name }: { scores: Score[]; name: string }): JSX.Element {
  const mean = (side: keyof Score): string =>
    formatPercent(scores.reduce((sum, score) => sum + score[side], 0) / scores.length);
  return (
    <p class="averages" data-testid="averages">
      Average share of OPT over {counted(scores.length, "round")}: you <b>{mean("yours")}</b>,{" "}
      {name} <b>{mean("theirs")}</b>.
    </p>
  );
}

function verdict(yours: number, theirs: number): string {
  if (yours === theirs) return "You and the algorithm drew";
  return yours > theirs ? "You beat the algorithm" : "The algorithm beat you";
}

/** The user's run beside the algorithm's on the same order. */
export function Result({
  session,
  yours,
  theirs,
  scores,
  onScored,
  onAgain,
}: {
  session: Session;
  yours: Run;
  theirs: Run;
  /** Of the rounds before. */
  scores: Score[];
  /** Both are handed the scores with this round's. */
  onScored: (scores: Score[]) => void;
  onAgain: (scores: Score[]) => void;
}): JSX.Element {
  const scene = session.scene.value;
  const optimum = session.optimum.value;
  const heading = useRef<HTMLParagraphElement>(null);

  useLayoutEffect(() => heading.current?.focus(), []);
  const name = shortNameOf(scene, theirs.algorithm);
  const sides = [
    { who: "You", run: yours, frame: frameAt(yours, END) },
    { who: name, run: theirs, frame: frameAt(theirs, END) },
  ];
  const [yourValue = 0, theirValue = 0] = sides.map(({ frame }) => frame.value);
  const best = optimum?.integral ?? 0;
  // A round with nothing to win has no share.
  const all =
    best > 0 ? [...scores, { yours: yourValue / best, theirs: theirValue / best }] : scores;
  useLayoutEffect(() => onScored(all), [best]);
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
          {verdict(yourValue, theirValue)} on this order. With hindsight, OPT is{" "}
          {optimum ? formatOptimum(optimum) : "…"}.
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
