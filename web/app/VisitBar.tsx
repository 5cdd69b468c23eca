import type { JSX } from "preact";
import { shortNameOf } from "../engine/runs";
import type { Session } from "../state/Session";
import { formatCount } from "../ui/format";

/** Says that the stage shows a trial of the Lab, and leads back to the draft's own run. */
export function VisitBar({ session }: { session: Session }): JSX.Element | null {
  if (!session.trial.value) return null;
  const scene = session.scene.value;
  const leave = (): void => {
    session.endVisit();
    session.playback.rewind();
  };
  return (
    <p class="visit aside" role="status">
      Trial {formatCount(scene.trial)} of the Lab, under {shortNameOf(scene, scene.algorithm)}.{" "}
      <button type="button" class="link" onClick={leave}>
        Show my own run
      </button>
    </p>
  );
}
