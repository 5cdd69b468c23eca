import type { JSX } from "preact";
import { type Playback, SPEEDS } from "../state/Playback";
import { PACES, type Pace } from "../state/stops";

export function SpeedMenu({ playback }: { playback: Playback }): JSX.Element {
  return (
    <select
      aria-label="Speed"
      title="Speed"
      class="speed"
      value={playback.speed.value}
      onChange={(event) => {
        playback.speed.value = Number(event.currentTarget.value);
      }}
    >
      {[...new Set([...SPEEDS, playback.speed.value])].map((speed) => (
        <option value={speed}>{speed}×</option>
      ))}
    </select>
  );
}

/** The player's section of the settings. */
export function PaceSettings({ playback }: { playback: Playback }): JSX.Element {
  return (
    <section>
      <h2>Pace and speed</h2>
      <div class="pair">
        <select
          aria-label="Pace"
          title={playback.asks.value ? "Predicting takes every beat" : "What one step shows"}
          disabled={playback.asks.value}
          value={playback.pace.value}
          onChange={(event) => playback.setPace(event.currentTarget.value as Pace)}
        >
          {Object.entries(PACES).map(([id, name]) => (
            <option value={id}>{name}</option>
          ))}
        </select>
        <SpeedMenu playback={playback} />
      </div>
    </section>
  );
}
