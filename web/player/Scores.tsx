import type { ComponentChildren, JSX } from "preact";
import type { Session } from "../state/Session";
import { Swatch, type SwatchKind } from "../stage/Legend";
import { formatNumber, formatOptimum } from "../ui/format";
import type { Frame } from "../state/frame";
import "./scores.css";

const LONGER_SEARCH_SECONDS = 60;

interface ScoreProps {
  kind: SwatchKind;
  label: string;
  meaning: string;
  value: string;
  children?: ComponentChildren;
}

function Score({ kind, label, meaning, value, children }: ScoreProps): JSX.Element {
  return (
    <div class={`score ${kind}`} title={meaning}>
      <dt>
        <Swatch kind={kind} /> {label}
      </dt>
      <dd>
        <b data-testid={`score-${kind}`}>{value}</b> {children}
      </dd>
    </div>
  );
}

/** The three numbers that are always in view. */
export function Scores({ session }: { session: Session }): JSX.Element {
  const frames = session.playback.frames.value;
  const optimum = session.optimum.value;
  const hasLp = session.scene.value.kind !== "graph";
  const both = (text: (side: Frame) => string): string => frames.map(text).join(" · ");
  return (
    <dl class="scores">
      <Score
        kind="committed"
        label={frames.length > 1 ? "Online · rival" : "Online"}
        meaning="The weight of all that has been committed"
        value={both((side) => formatNumber(side.value))}
      />
      <Score
        kind="local"
        label={hasLp ? "Local optimum (LP)" : "Local optimum"}
        meaning="The best allocation of the bidders seen so far, as if nothing were committed"
        value={both((side) => (side.localValue === null ? "–" : formatNumber(side.localValue)))}
      />
      <Score
        kind="optimum"
        label="OPT"
        meaning="The best allocation of all bidders, known only in hindsight"
        value={optimum ? formatOptimum(optimum, "≥") : "…"}
      >
        {optimum && hasLp && (
          <small title="The fractional optimum">LP {formatNumber(optimum.fractional)}</small>
        )}
        {optimum?.proven === false && (
          <button
            type="button"
            class="link"
            title={`Search for ${LONGER_SEARCH_SECONDS} seconds`}
            onClick={() => session.findOptimum(LONGER_SEARCH_SECONDS)}
          >
            not proven
          </button>
        )}
      </Score>
    </dl>
  );
}
