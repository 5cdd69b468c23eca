import { isShortcut, isTyping } from "../ui/keys";
import type { Player } from "./Player";
import { END, START } from "./timeline";

/** Drives the player from the keyboard, or from a presenter's clicker. */
export function playerKeys(player: Player, event: KeyboardEvent): void {
  if (event.defaultPrevented || isShortcut(event) || isTyping(event)) return;
  const move = (direction: 1 | -1): void =>
    event.shiftKey ? player.stepArrival(direction) : player.step(direction);
  const isOnControl =
    event.target instanceof Element && event.target.closest("button, a, summary, [type=checkbox]");
  const actions: Record<string, (() => void) | undefined> = {
    ArrowRight: () => move(1),
    PageDown: () => move(1),
    ArrowLeft: () => move(-1),
    PageUp: () => move(-1),
    Home: () => player.seek(START),
    End: () => player.seek(END),
    " ": isOnControl ? undefined : () => player.togglePlay(),
  };
  const action = actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
