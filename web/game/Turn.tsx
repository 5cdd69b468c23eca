import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Run } from "../engine/runs";
import type { BidId } from "../generated/types";
import { frameAt } from "../state/frame";
import { PHASES } from "../state/timeline";
import type { Session } from "../state/Session";
import { Stage } from "../stage/Stage";
import { pictureOf } from "../stage/pictures";
import { formatBundle, formatNumber } from "../ui/format";
import { useWindowEvent } from "../ui/hooks";
import { isShortcut, isTyping } from "../ui/keys";

/** A newcomer with more bids than this is offered the heaviest that can still be had. */
const MOST_BUTTONS = 9;

/** The newcomer, and a button for each bid. `open` says which can still be had. */
export function Turn({
  session,
  own,
  open,
  onChoose,
  onSkip,
}: {
  session: Session;
  own: Run;
  open: boolean[];
  onChoose: (bid: BidId | null) => void;
  onSkip: () => void;
}): JSX.Element {
  const scene = session.scene.value;
  const frame = frameAt(own, (own.steps.length - 1) * PHASES);
  const pass = useRef<HTMLButtonElement>(null);
  const all = (scene.bidders[frame.step?.bidder ?? 0]?.bids ?? []).map((bid, id) => ({
    ...bid,
    id,
  }));
  const offered =
    all.length > MOST_BUTTONS
      ? all
          .filter(({ id }) => open[id])
          .sort((a, b) => b.weight - a.weight)
          .slice(0, MOST_BUTTONS)
      : all;
  useLayoutEffect(() => pass.current?.focus({ preventScroll: true }), [own.steps.length]);
  useWindowEvent("keydown", (event) => {
    if (isTyping(event) || isShortcut(event)) return;
    const bid = offered[Number(event.key) - 1];
    if (bid && open[bid.id]) onChoose(bid.id);
    else if (event.key === "0") onChoose(null);
  });
  return (
    <>
      <div class="panels">
        <div class="panel">
          <Stage
            {...{ session, frame }}
            run={own}
            editing={null}
            kind={pictureOf(session)}
            isBlind
          />
        </div>
      </div>
      <div class="turn">
        <p role="status" data-testid="turn">
          <small>
            Arrival {frame.arrived} of {scene.bidders.length} · you have {formatNumber(frame.value)}
            . {own.steps.at(-2)?.beats.at(-1)?.text}
          </small>{" "}
          {frame.sentence}
        </p>
        <div class="moves">
          {offered.map(({ id, items, weight }, at) => (
            <button
              type="button"
              key={id}
              class="primary"
              disabled={!open[id]}
              onClick={() => onChoose(id)}
            >
              <kbd aria-hidden>{at + 1}</kbd> Accept {formatNumber(weight)} for{" "}
              {formatBundle(items, scene.items)}
              {!open[id] && weight > 0 && " (gone)"}
            </button>
          ))}
          <button type="button" key="pass" ref={pass} onClick={() => onChoose(null)}>
            <kbd aria-hidden>0</kbd> Pass
          </button>
          {!open.includes(true) && (
            <button type="button" onClick={onSkip}>
              Pass until there is a choice
            </button>
          )}
        </div>
      </div>
    </>
  );
}
