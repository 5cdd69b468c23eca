import type { ComponentChildren, JSX } from "preact";
import type { Session } from "../state/Session";
import { Controls } from "./Controls";
import { SpeedMenu } from "./PaceMenus";
import { Scores } from "./Scores";

/** The player's controls beside the scores. */
export function PlayerBar({
  session,
  hasSpeed = true,
  children,
}: {
  session: Session;
  /** False on a page that has the speed among its settings. */
  hasSpeed?: boolean;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="deck">
      <Controls playback={session.playback} bidders={session.scene.value.bidders.length}>
        {hasSpeed && <SpeedMenu playback={session.playback} />}
      </Controls>
      <Scores session={session} />
      {children}
    </div>
  );
}
