import type { JSX } from "preact";
import type { Run } from "../engine/runs";
import { ExactValue } from "../player/ExactValue";
import { Legend } from "../stage/Legend";
import { Stage } from "../stage/Stage";
import type { Editing } from "../stage/editing";
import { pictureOf } from "../stage/pictures";
import { pseudocodeOf } from "../stage/slides/asides";
import { scaleIn } from "../stage/slides/scale";
import type { Session } from "../state/Session";
import type { Frame } from "../state/frame";
import { narrationOf, titleOf } from "../state/narration";
import { formatNumber, formatOptimum } from "../ui/format";
import type { Size } from "../ui/geometry";
import { rootFontSize } from "../ui/text";
import { AllLines, LitLine } from "./Asides";
import { Sentence } from "../ui/Sentence";
import "./slide.css";

/** Two pictures share the width, so their text may be this share of the usual least size. */
const TEXT_WITH_RIVAL = 0.87;
/** Their sentences are this many rem, at which most fit, so that the two are alike. */
const SENTENCE_WITH_RIVAL = 1.1;

interface Props {
  session: Session;
  editing?: Editing | null;
}

/** The online value, and at the end OPT beside it. */
function Score({ session, frame }: { session: Session; frame: Frame }): JSX.Element {
  const optimum = session.optimum.value;
  return (
    <p class="slide-score">
      <span>
        Online{" "}
        <b key={frame.value} data-testid="score-committed">
          {formatNumber(frame.value)}
        </b>
      </span>
      {frame.at === "end" && optimum && (
        <span class="optimum">
          OPT <b data-testid="score-optimum">{formatOptimum(optimum, "≥")}</b>
        </span>
      )}
    </p>
  );
}

function Side(props: Props & { side: number; run: Run; frame: Frame }): JSX.Element {
  const { session, editing = null, side, run, frame } = props;
  const choices = session.playback.choices.value;
  const hasRival = session.runs.value.length > 1;
  const lines = pseudocodeOf(session, side);
  const slideScale = (room: Size): number =>
    scaleIn(session, choices, room, rootFontSize() * (hasRival ? TEXT_WITH_RIVAL : 1));
  return (
    <div class="slide-figure side">
      {hasRival && (
        <header>
          <h2>{titleOf(session.scene.value, run).replace(/:.*/, "")}</h2>
          <Score {...{ session, frame }} />
        </header>
      )}
      <div class="slide-row grows">
        <Stage {...{ session, run, frame, editing, slideScale }} kind={pictureOf(session)} />
        {choices.pseudocode && !hasRival && <AllLines {...{ lines, frame }} />}
      </div>
      {choices.pseudocode && hasRival && <LitLine {...{ lines, frame }} />}
      {choices.exact && <ExactValue {...{ session, side }} isBrief isAsked />}
      <footer>
        <Sentence
          text={narrationOf(frame, session.optimum.value)}
          largest={hasRival ? SENTENCE_WITH_RIVAL : undefined}
        />
        {!hasRival && <Score {...{ session, frame }} />}
      </footer>
    </div>
  );
}

/** A run on a slide: its figure, one short sentence and the running score. A rival's stands beside it. */
export function RunSlide({ session, editing }: Props): JSX.Element {
  const { frames, choices } = session.playback;
  return (
    <div class="slide-figure" data-beat={frames.value[0]?.beat?.kind ?? frames.value[0]?.at}>
      <div class="slide-row grows">
        {session.runs.value.map((run, side) => {
          const frame = frames.value[side];
          return (
            frame && <Side {...{ session, side, run, frame }} editing={side ? null : editing} />
          );
        })}
      </div>
      {choices.value.legend && <Legend />}
    </div>
  );
}
