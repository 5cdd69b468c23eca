import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Run } from "../engine/runs";
import type { GameMove, Offer } from "../generated/types";
import { frameAt } from "../state/frame";
import { PHASES } from "../state/timeline";
import type { Session } from "../state/Session";
import { Stage } from "../stage/Stage";
import { pictureOf } from "../stage/pictures";
import { formatBundle, formatNumber } from "../ui/format";
import { useWindowEvent } from "../ui/hooks";
import { isShortcut, isTyping } from "../ui/keys";

interface Props {
  session: Session;
  /** The player's run, whose last step is the newcomer's. */
  yours: Run;
  offers: Offer[];
  onMove: (move: GameMove) => void;
}

/** The newcomer, and a button for each offer. */
export function Turn({ session, yours, offers, onMove }: Props): JSX.Element {
  const scene = session.scene.value;
  const frame = frameAt(yours, (yours.steps.length - 1) * PHASES);
  const pass = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => pass.current?.focus({ preventScroll: true }), [yours.steps.length]);
  useWindowEvent("keydown", (event) => {
    if (event.repeat || isTyping(event) || isShortcut(event)) return;
    const offer = offers[Number(event.key) - 1];
    if (offer?.isOpen) onMove({ accept: offer.bid });
    else if (event.key === "0") onMove("pass");
  });
  return (
    <>
      <div class="panels">
        <div class="panel">
          <Stage
            {...{ session, frame }}
            run={yours}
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
            . {yours.steps.at(-2)?.beats.at(-1)?.text}
          </small>{" "}
          {frame.sentence}
        </p>
        <div class="moves">
          <button type="button" key="pass" ref={pass} onClick={() => onMove("pass")}>
            <kbd aria-hidden>0</kbd> Pass
          </button>
          <div class="offers">
            {offers.map(({ bid, items, weight, isOpen }, place) => (
              <button
                type="button"
                key={bid}
                class="primary"
                disabled={!isOpen}
                onClick={() => onMove({ accept: bid })}
              >
                <kbd aria-hidden>{place + 1}</kbd> Accept {formatNumber(weight)} for{" "}
                {formatBundle(items, scene.items)}
                {!isOpen && weight > 0 && " (gone)"}
              </button>
            ))}
            {!offers.some(({ isOpen }) => isOpen) && (
              <button type="button" onClick={() => onMove("pass-until-choice")}>
                Pass until there is a choice
              </button>
            )}
          </div>
        </div>
      </div>
    </>
  );
}
