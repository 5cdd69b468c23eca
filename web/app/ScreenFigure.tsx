import type { JSX } from "preact";
import LonePlot from "../lab/LonePlot";
import type { Screen } from "../lessons/types";
import { Panels } from "../player/Panel";
import { PlayerBar } from "../player/PlayerBar";
import { playerKeys } from "../player/keys";
import type { Session } from "../state/Session";
import { useWindowEvent } from "../ui/hooks";
import { plotOf } from "./screenPlot";

interface Props {
  session: Session;
  screen: Screen;
  hidesTheory?: boolean;
}

/** The run or the plot of a lesson's screen. */
export function ScreenFigure({ session, screen, hidesTheory }: Props): JSX.Element {
  const plot = plotOf(screen);
  useWindowEvent("keydown", (event) => plot ?? playerKeys(session.playback, event));
  if (plot) return <LonePlot {...plot} {...{ session, hidesTheory }} />;
  return (
    <>
      <Panels session={session} editing={null} />
      <PlayerBar session={session} />
    </>
  );
}
