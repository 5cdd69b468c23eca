import type { Playback } from "../state/Playback";
import { END, START } from "../state/timeline";
import { clickerKeys } from "../ui/keys";

/** Drives the player from the keyboard, or from a presenter's clicker. */
export function playerKeys(playback: Playback, event: KeyboardEvent): void {
  clickerKeys(event, {
    step(direction) {
      if (event.shiftKey) playback.stepArrival(direction);
      else playback.step(direction);
    },
    toEnd: (direction) => playback.seek(direction > 0 ? END : START),
    space() {
      if (!event.repeat) playback.togglePlay();
    },
  });
}
