import { Gamepad2 } from "lucide-preact";
import type { JSX } from "preact";
import { Session } from "../state/Session";
import { Toggle } from "../ui/Toggle";

export function PracticeSettings({
  session,
  onGame,
}: {
  session: Session;
  onGame: () => void;
}): JSX.Element {
  const { playback } = session;
  const scene = session.scene.value;
  return (
    <section>
      <h2>Test yourself</h2>
      <Toggle
        label="Predict each step"
        isOn={playback.asks.value}
        onChange={(isOn) => (playback.asks.value = isOn)}
      />
      <button
        type="button"
        disabled={scene.kind === "auction" || scene.bidders.length === 0}

        onClick={onGame}
      >
        <Gamepad2 aria-hidden /> Play it yourself
      </button>
      {scene.kind === "auction" && <p class="aside">The game takes bids, not valuations.</p>}
    </section>
  );
}
