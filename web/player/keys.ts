import { isShortcut, isTyping } from "../ui/keys";
import type { Playback } from "../state/Playback";
import { END, START } from "../state/timeline";

/** Drives the player from the keyboard, or from a presenter's clicker. */
export function playerKeys(playback: Playback, event: KeyboardEvent): void {
  if (event.defaultPrevented || isShortcut(event) || isTyping(event)) return;
  const move = (direction: 1 | -1): void =>
    event.shiftKey ? playback.stepArrival(direction) : playback.step(direction);
  const isOnControl =
    event.target instanceof Element && event.target.closest("button, a, summary, [type=checkbox]");
  const actions: Record<string, (() => void) | undefined> = {
    ArrowRight: () => move(1),
    PageDown: () => move(1),
    ArrowLeft: () => move(-1),
    PageUp: () => move(-1),
    Home: () => playback.seek(START),
    End: () => playback.seek(END),
    " ": isOnControl ? undefined : () => playback.togglePlay(),
  };
  const action = actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
