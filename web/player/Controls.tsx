import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from "lucide-preact";
import type { JSX } from "preact";
import { IconButton } from "../ui/IconButton";
import { type Playback, SPEEDS } from "../state/Playback";
import { PACES, type Pace } from "../state/stops";
import { Scrubber } from "./Scrubber";
import { END, START } from "../state/timeline";
import "./controls.css";

export function Controls({
  playback,
  bidders,
}: {
  playback: Playback;
  bidders: number;
}): JSX.Element {
  const isAtFirst = playback.index.value === 0;
  const isAtLast = playback.isAtLast.value;
  const isPlaying = playback.isPlaying.value;
  return (
    <div class="controls" role="group" aria-label="Player">
      <div class="transport">
        <IconButton
          icon={SkipBack}
          label="To the start"
          class="skip"
          inactive={isAtFirst}
          onClick={() => playback.seek(START)}
        />
        <button
          type="button"
          title="One step back (←)"
          aria-label="Back"
          aria-disabled={isAtFirst}
          data-repeats
          onClick={() => playback.step(-1)}
        >
          <ChevronLeft aria-hidden /> <span>Back</span>
        </button>
        <button
          type="button"
          class="primary play"
          aria-label={isPlaying ? "Pause" : "Play"}
          title="Play or pause (Space)"
          aria-disabled={bidders === 0}
          onClick={() => playback.togglePlay()}
        >
          {isPlaying ? <Pause aria-hidden /> : <Play aria-hidden />}{" "}
          <span>{isPlaying ? "Pause" : "Play"}</span>
        </button>
        <button
          type="button"
          title="One step on (→)"
          aria-label="Step"
          aria-disabled={isAtLast}
          data-repeats
          onClick={() => playback.step(1)}
        >
          <span>Step</span> <ChevronRight aria-hidden />
        </button>
        <IconButton
          icon={SkipForward}
          label="To the end"
          class="skip"
          inactive={isAtLast}
          onClick={() => playback.seek(END)}
        />
      </div>
      <Scrubber playback={playback} bidders={bidders} />
      <select
        aria-label="Pace"
        title={playback.asks.value ? "Predicting takes every beat" : "What one step shows"}
        class="pace"
        disabled={playback.asks.value}
        value={playback.pace.value}
        onChange={(event) => playback.setPace(event.currentTarget.value as Pace)}
      >
        {Object.entries(PACES).map(([id, name]) => (
          <option value={id}>{name}</option>
        ))}
      </select>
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
    </div>
  );
}
