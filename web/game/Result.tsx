import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Run, algorithmOf } from "../engine/runs";
import { ShowOptimum } from "../stage/ShowOptimum";
import { frameAt } from "../state/frame";
import { END } from "../state/timeline";
import type { Session } from "../state/Session";
import { Stage } from "../stage/Stage";
import { pictureOf } from "../stage/pictures";
import { formatNumber, formatOptimum, formatPercent } from "../ui/format";

/** The user's run beside the algorithm's on the same order. */
export function Result({
  session,
  own,
  theirs,
  onAgain,
}: {
  session: Session;
  own: Run;
  theirs: Run;
  onAgain: () => void;
}): JSX.Element {
  const scene = session.scene.value;
  const optimum = session.optimum.value;
  const heading = useRef<HTMLParagraphElement>(null);

  useLayoutEffect(() => heading.current?.focus(), []);
  const name = algorithmOf(scene, theirs.algorithm)?.name ?? "";
  const sides = [["You", own] as const, [name, theirs] as const].map(([who, run]) => ({
    who,
    run,
    frame: frameAt(run, END),
  }));
  const [mine = 0, its = 0] = sides.map(({ frame }) => frame.value);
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
        <div class="moves">
          <button type="button" class="primary" onClick={onAgain}>
            Play again
          </button>
          <ShowOptimum playback={session.playback} />
        </div>
      </div>
    </>
  );
}
