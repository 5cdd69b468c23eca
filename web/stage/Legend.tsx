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

export const LEGEND: { kind: SwatchKind; name: string; meaning: string }[] = [
  { kind: "local", name: "Local optimum", meaning: "reshuffles" },
  { kind: "dropped", name: "Just dropped", meaning: "from it" },
  { kind: "proposed", name: "Proposal", meaning: "for the newcomer" },
  { kind: "committed", name: "Committed", meaning: "never changes" },
  { kind: "blocked", name: "Blocked", meaning: "by an earlier winner" },
  { kind: "optimum", name: "OPT", meaning: "the best in hindsight" },
];

export function Legend(): JSX.Element {
  return (
    <section class="legend" aria-label="Legend">
      <ul>
        {LEGEND.map(({ kind, name, meaning }) => (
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
