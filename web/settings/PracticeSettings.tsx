import type { JSX } from "preact";
import type { Workspace } from "../state/Workspace";
import { type ActivityPage, FRESH_REWIND } from "../state/activity";
import { Toggle } from "../ui/Toggle";

interface Props {
  workspace: Workspace;
  /** Called when predictions are switched on. */
  onPredict: () => void;
}

export function PracticeSettings({ workspace, onPredict }: Props): JSX.Element {
  const { playback } = workspace.session;
  const scene = workspace.session.scene.value;
  const offer = (name: string, activity: ActivityPage, isUnfit = false): JSX.Element => (
    <button
      type="button"
      disabled={isUnfit || scene.bidders.length === 0}
      onClick={() => workspace.go(activity)}
    >
      {name}
    </button>
  );
  return (
    <section>
      <h2>Learn and teach</h2>
      <Toggle
        label="Predict each step"
        isOn={playback.asks.value}
        onChange={(isOn) => {
          playback.asks.value = isOn;
          if (isOn) onPredict();
        }}
      />
      <div class="activities">
        {offer("Rewind the proof", { rewind: FRESH_REWIND })}
        {offer("Play it yourself", { game: false }, scene.kind === "auction")}
        {offer("Exercise sheet", { sheet: 0 })}
      </div>
      {scene.kind === "auction" && <p class="aside">The game takes bids, not valuations.</p>}
    </section>
  );
}
