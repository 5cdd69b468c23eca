import type { JSX } from "preact";
import "./legend.css";
import "./strokes.css";

export type SwatchKind = "local" | "committed" | "proposed" | "blocked" | "optimum" | "dropped";

/** A short piece of the stage's line for that state. */
export function Swatch({ kind }: { kind: SwatchKind }): JSX.Element {
  const path = "M7 10L33 10";
  return (
    <svg class="swatch picture" viewBox="0 0 40 20" aria-hidden>
      {(kind === "local" || kind === "optimum") && (
        <path class={`band ${kind}`} d={path} style={{ strokeWidth: 14 }} />
      )}
      <path class={`line ${kind}`} d={path} />
    </svg>
  );
}

export const LEGEND: [SwatchKind, string, string][] = [
  ["local", "Local optimum", "reshuffles"],
  ["dropped", "Just dropped", "from it"],
  ["proposed", "Proposal", "for the newcomer"],
  ["committed", "Committed", "never changes"],
  ["blocked", "Blocked", "by an earlier winner"],
  ["optimum", "OPT", "the best in hindsight"],
];

export function Legend(): JSX.Element {
  return (
    <section class="legend" aria-label="Legend">
      <ul>
        {LEGEND.map(([kind, name, meaning]) => (
          <li>
            <Swatch kind={kind} />
            <span>
              <b>{name}</b> <span class="meaning">{meaning}</span>
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
