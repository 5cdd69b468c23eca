import type { ComponentChildren, JSX } from "preact";
import type { Editor } from "../editor/Editor";
import { Hint } from "../editor/Hint";
import { algorithmOf } from "../engine/runs";
import type { Preamble } from "../generated/types";
import type { Session } from "../session/Session";
import { type PictureKind, Stage, pictureOf } from "../stage/Stage";
import { counted } from "../ui/format";
import { Caption } from "./Caption";
import { ExactValue } from "./ExactValue";
import { Prediction } from "./Prediction";
import "./panel.css";

function Coin({ preamble }: { preamble: Preamble }): JSX.Element | null {
  if (preamble.kind !== "heads" && preamble.kind !== "tails") return null;
  return (
    <p class="coin" data-testid="coin">
      <b key={preamble.kind} aria-hidden>
        {preamble.kind === "heads" ? "H" : "T"}
      </b>
      {preamble.kind === "heads"
        ? `Heads: bids for more than ${counted(preamble.largest, "item")} are struck out.`
        : "Tails: all but each bidder’s heaviest bid are struck out."}{" "}
      The seed flips the coin.
    </p>
  );
}

interface Props {
  session: Session;
  /** 0 for the scene's algorithm, and 1 for its rival. */
  side: number;
  editor: Editor | null;
  kind: PictureKind;
  /** Between the stage and the caption. */
  children?: ComponentChildren;
}

/** One run: its stage and its caption. Beside another, it also says which it is. */
function Panel({ session, side, editor, kind, children }: Props): JSX.Element | null {
  const [run, frame] = [session.runs.value[side], session.player.frames.value[side]];
  const algorithm = algorithmOf(session.scene.value, run?.algorithm);
  if (!run || !frame || !algorithm) return null;
  return (
    <div class="panel">
      {session.runs.value.length > 1 && (
        <header tabIndex={0}>
          <h2>{algorithm.name}</h2>
          <p data-testid="guarantee" title={`${run.guarantee.statement} ${run.guarantee.source}`}>
            {run.guarantee.brief}
          </p>
          <ExactValue {...{ session, side }} />
        </header>
      )}
      <Coin preamble={run.preamble} />
      <Stage {...{ session, run, frame, editor, kind }} />
      {children}
      <Caption {...{ session, frame }} sample={run.sample} rounds={algorithm.rounds} />
    </div>
  );
}

/** The session's run, and beside it the rival's. */
export function Panels({
  session,
  editor,
  hasHint,
}: {
  session: Session;
  editor: Editor | null;
  hasHint?: boolean;
}): JSX.Element {
  const { player } = session;
  const [kind, [frame, rival]] = [pictureOf(session), player.frames.value];
  return (
    <div class="panels">
      <Panel {...{ session, editor, kind }} side={0}>
        {player.asks.value &&
        frame &&
        session.runs.value[0]?.steps.some(({ question }) => question) ? (
          <Prediction {...{ player, frame }} />
        ) : (
          hasHint && kind === "graph" && !rival && <Hint />
        )}
      </Panel>
      {rival && <Panel {...{ session, kind }} editor={null} side={1} />}
    </div>
  );
}
