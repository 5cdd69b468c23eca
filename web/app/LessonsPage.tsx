import type { JSX } from "preact";
import { Lessons } from "../lessons/Lessons";
import { ScreenView } from "../lessons/ScreenView";
import { openScreen } from "../lessons/openScreen";
import type { Proof, Screen } from "../lessons/types";
import type { Workspace } from "../state/Workspace";
import type { Place } from "../state/place";
import { useSession } from "../state/useSession";
import { ScreenFigure } from "./ScreenFigure";

function LiveScreen({
  workspace,
  screen,
  proofs,
}: {
  workspace: Workspace;
  screen: Screen;
  proofs: Proof[];
}): JSX.Element {
  const opened = useSession(() => openScreen(workspace.session.engine, screen));
  const { session, rewinder = null } = opened;
  return (
    <ScreenView
      {...opened}
      {...{ screen, proofs }}
      figure={session && <ScreenFigure {...{ session, screen, rewinder }} />}
    >
      {session && (
        <button
          type="button"
          class="link"
          onClick={() =>
            session.report(workspace.openInPlayground(session.draft.value, session.view.value))
          }
        >
          Open this instance in the playground
        </button>
      )}
    </ScreenView>
  );
}

export default function LessonsPage({
  workspace,
  place,
}: {
  workspace: Workspace;
  place: Place;
}): JSX.Element {
  return (
    <Lessons
      place={place}
      onGo={(to) => workspace.go({ place: to })}
      view={(screen, proofs) => <LiveScreen {...{ workspace, screen, proofs }} />}
    />
  );
}
