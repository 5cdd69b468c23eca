import type { ComponentChildren, JSX } from "preact";
import LonePlot from "../lab/LonePlot";
import type { Screen } from "../lessons/types";
import { Panels } from "../player/Panel";
import { PlayerBar } from "../player/PlayerBar";
import { playerKeys } from "../player/keys";
import { RewindFigure } from "../rewind/RewindFigure";
import { RewindSlide } from "../slide/RewindSlide";
import { RunSlide } from "../slide/RunSlide";
import type { Rewinder } from "../state/Rewinder";
import type { Session } from "../state/Session";
import { useWindowEvent } from "../ui/hooks";
import { plotOf } from "./screenPlot";

interface Props {
  session: Session;
  screen: Screen;
  rewinder: Rewinder | null;
  hidesTheory?: boolean;
  /** Whether there is only the figure and one sentence. */
  isSlide?: boolean;
  /** What goes beside its controls. */
  children?: ComponentChildren;
}

/** The run, the plot or the Rewind of a lesson's screen. */
export function ScreenFigure(props: Props): JSX.Element {
  const { session, screen, rewinder, hidesTheory, isSlide, children } = props;
  const plot = plotOf(screen);
  useWindowEvent("keydown", (event) => {
    if (!plot && !rewinder) playerKeys(session.playback, event);
  });
  if (rewinder && isSlide) return <RewindSlide rewinder={rewinder} />;
  if (rewinder) return <RewindFigure rewinder={rewinder}>{children}</RewindFigure>;
  if (plot)
    return (
      <LonePlot {...plot} {...{ session, hidesTheory, isSlide }}>
        {children}
      </LonePlot>
    );
  if (isSlide) return <RunSlide session={session} />;
  return (
    <>
      <Panels session={session} editing={null} />
      <PlayerBar session={session}>{children}</PlayerBar>
    </>
  );
}
