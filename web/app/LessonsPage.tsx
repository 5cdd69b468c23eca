import type { JSX } from "preact";
import LonePlot from "../lab/LonePlot";
import { firstExperiment } from "../lab/studies";
import { Lessons, type LessonsProps } from "../lessons/Lessons";
import type { Screen } from "../lessons/types";
import { Panels } from "../player/Panel";
import { PlayerBar } from "../player/PlayerBar";
import { playerKeys } from "../player/keys";
import type { Session } from "../state/Session";
import { useWindowEvent } from "../ui/hooks";

function Figure({ session, screen }: { session: Session; screen: Screen }): JSX.Element {
  useWindowEvent("keydown", (event) => screen.plot || playerKeys(session.playback, event));
  if (screen.plot) {
    const [experiment, plot] = screen.plot;
    return (
      <LonePlot
        session={session}
        experiment={{ ...firstExperiment(experiment.study)[0], ...experiment }}
        plot={plot}
        only={screen.only}
      />
    );
  }
  return (
    <>
      <Panels session={session} editing={null} />
      <PlayerBar session={session} />
    </>
  );
}

/** The lessons, with the player and the Lab's plots as their figures. */
export default function LessonsPage(props: Omit<LessonsProps, "Figure">): JSX.Element {
  return <Lessons {...props} Figure={Figure} />;
}
