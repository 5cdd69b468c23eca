import type { ComponentChildren, JSX } from "preact";
import type { Session } from "../state/Session";
import { Controls } from "./Controls";
import { Scores } from "./Scores";

/** The player's controls beside the scores. */
export function PlayerBar({
  session,
  children,
}: {
  session: Session;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="deck">
      <Controls playback={session.playback} bidders={session.scene.value.bidders.length} />
      <Scores session={session} />
      {children}
    </div>
  );
}
