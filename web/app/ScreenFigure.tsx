import type { JSX } from "preact";
import LonePlot from "../lab/LonePlot";
import type { Screen } from "../lessons/types";
import { Panels } from "../player/Panel";
import { PlayerBar } from "../player/PlayerBar";
import { playerKeys } from "../player/keys";
import { RewindFigure } from "../rewind/RewindFigure";
import type { Rewinder } from "../state/Rewinder";
import type { Session } from "../state/Session";
import { useWindowEvent } from "../ui/hooks";
import { plotOf } from "./screenPlot";

interface Props {
  session: Session;
  screen: Screen;
  rewinder: Rewinder | null;
  hidesTheory?: boolean;
}

/** The run, the plot or the Rewind of a lesson's screen. */
export function ScreenFigure({ session, screen, rewinder, hidesTheory }: Props): JSX.Element {
  const plot = plotOf(screen);
  useWindowEvent("keydown", (event) => {
    if (!plot && !rewinder) playerKeys(session.playback, event);
  });
  if (rewinder) return <RewindFigure rewinder={rewinder} />;
  if (plot) return <LonePlot {...plot} {...{ session, hidesTheory }} />;
  return (
    <>
      <Panels session={session} editing={null} />
      <PlayerBar session={session} />
    </>
  );
}
