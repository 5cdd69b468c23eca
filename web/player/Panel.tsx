import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Editing } from "../stage/editing";
import { algorithmOf } from "../engine/runs";
import type { Session } from "../state/Session";
import { Stage } from "../stage/Stage";
import { type PictureKind, pictureOf } from "../stage/pictures";
import { lazy } from "../ui/lazy";
import { Caption } from "./Caption";
import { Coin } from "./Coin";
import { ExactValue } from "./ExactValue";
import "./panel.css";

const Prediction = lazy(() => import("./Prediction"));
const Log = lazy(() => import("./Log"));

interface Props {
  session: Session;
  /** 0 for the scene's algorithm, and 1 for its rival. */
  side: number;
  editing: Editing | null;
  kind: PictureKind;
  /** Whether the user may set a coin. */
  canSet: boolean;
  /** Between the stage and the caption. */
  children?: ComponentChildren;
}

/** One run: its stage and its caption. Beside another, it also says which it is. */
function Panel({ session, side, editing, kind, canSet, children }: Props): JSX.Element | null {
  const runs = session.runs.value;
  const run = runs[side];
  const frame = session.playback.frames.value[side];
  const algorithm = algorithmOf(session.scene.value, run?.algorithm);
  const hasLog = useMemo(() => run?.steps.some(({ remarks }) => remarks?.log.length), [run]);
  if (!run || !frame || !algorithm) return null;
  return (
    <div class="panel">
      {runs.length > 1 && (
        <header tabIndex={0}>
          <h2>{algorithm.name}</h2>
          <p data-testid="guarantee" title={`${run.guarantee.statement} ${run.guarantee.source}`}>
            {run.guarantee.brief}
          </p>
          <ExactValue {...{ session, side }} isBrief />
        </header>
      )}
      <Coin {...{ session, run, canSet }} />
      <Stage {...{ session, run, frame, editing, kind }} />
      {children}
      {hasLog && <Log frame={frame} asks={session.playback.asks.value} />}
      <Caption
        {...{ session, frame }}
        sample={run.sample}
        hasDrawBar={(algorithm.rounds || algorithm.isCode) && kind === "matrix"}
      />
    </div>
  );
}

/** The session's run, and beside it the rival's. */
export function Panels({
  session,
  editing,
  hint,
}: {
  session: Session;
  editing: Editing | null;
  /** How to draw. It is shown under a single graph. */
  hint?: JSX.Element;
}): JSX.Element {
  const { playback } = session;
  const kind = pictureOf(session);
  const canSet = editing !== null;
  const [frame, rival] = playback.frames.value;
  return (
    <div class="panels">
      <Panel {...{ session, editing, kind, canSet }} side={0}>
        {playback.asks.value && frame ? (
          <Prediction {...{ session, frame }} />
        ) : (
          kind === "graph" && !rival && hint
        )}
      </Panel>
      {rival && <Panel {...{ session, kind, canSet }} editing={null} side={1} />}
    </div>
  );
}
