import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from "lucide-preact";
import type { JSX } from "preact";
import { IconButton } from "../ui/IconButton";
import { type Player, SPEEDS } from "./Player";
import { Scrubber } from "./Scrubber";
import { END, START } from "./timeline";
import "./controls.css";

export function Controls({ player, bidders }: { player: Player; bidders: number }): JSX.Element {
  const [isAtFirst, isAtLast] = [player.index.value === 0, player.isAtLast.value];
  const isPlaying = player.isPlaying.value;
  return (
    <div class="controls" role="group" aria-label="Player">
      <div class="transport">
        <IconButton
          icon={SkipBack}
          label="To the start"
          class="skip"
          inactive={isAtFirst}
          onClick={() => player.seek(START)}
        />
        <button
          type="button"
          title="One beat back (←)"
          aria-label="Back"
          aria-disabled={isAtFirst}
          onClick={() => player.step(-1)}
        >
          <ChevronLeft aria-hidden /> <span>Back</span>
        </button>
        <button
          type="button"
          class="primary play"
          aria-label={isPlaying ? "Pause" : "Play"}
          title="Play or pause (Space)"
          aria-disabled={bidders === 0}
          onClick={() => player.togglePlay()}
        >
          {isPlaying ? <Pause aria-hidden /> : <Play aria-hidden />}{" "}
          <span>{isPlaying ? "Pause" : "Play"}</span>
        </button>
        <button
          type="button"
          title="One beat on (→)"
          aria-label="Step"
          aria-disabled={isAtLast}
          onClick={() => player.step(1)}
        >
          <span>Step</span> <ChevronRight aria-hidden />
        </button>
        <IconButton
          icon={SkipForward}
          label="To the end"
          class="skip"
          inactive={isAtLast}
          onClick={() => player.seek(END)}
        />
      </div>
      <Scrubber player={player} bidders={bidders} />
      <select
        aria-label="Speed"
        title="Speed"
        class="speed"
        value={player.speed.value}
        onChange={(event) => (player.speed.value = Number(event.currentTarget.value))}
      >
        {[...new Set([...SPEEDS, player.speed.value])].map((speed) => (
          <option value={speed}>{speed}×</option>
        ))}
      </select>
    </div>
  );
}
