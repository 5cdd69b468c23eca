import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "../ui/IconButton";
import type { Playback } from "../state/Playback";
import { Scrubber } from "./Scrubber";
import { END, START } from "../state/timeline";
import "./controls.css";

export function Controls({
  playback,
  bidders,
  children,
}: {
  playback: Playback;
  bidders: number;
  children?: ComponentChildren;
}): JSX.Element {
  const isAtFirst = playback.index.value === 0;
  const isAtLast = playback.isAtLast.value;
  // The last stop of a run that is still being computed is not its end.
  const isAtEnd = isAtLast && playback.isComputed.value;
  const isPlaying = playback.isPlaying.value;
  return (
    <div class="controls" role="group" aria-label="Player">
      <div class="transport">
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
          icon={isAtEnd ? SkipBack : SkipForward}
          label={isAtEnd ? "To the start" : "To the end"}
          class="skip"
          inactive={isAtFirst && isAtEnd}
          onClick={() => playback.seek(isAtEnd ? START : END)}
        />
      </div>
      <Scrubber playback={playback} bidders={bidders} />
      {children}
    </div>
  );
}
