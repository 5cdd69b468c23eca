// The conversation with the page or deck that an embed is in. docs/teaching.md documents it.

import { effect } from "@preact/signals";
import type { Playback } from "../state/Playback";
import { END, PHASES, START } from "../state/timeline";

function post(message: unknown): void {
  // The host's origin is not known, and nothing in a message is private.
  if (parent !== window) parent.postMessage(message, "*");
}

/** Tells the host that a step went past an end. */
function announceExit(direction: 1 | -1): void {
  post({ arrivals: "leave", direction: direction > 0 ? "forward" : "back" });
}

/** Hands the keys back to the host, and moves a reveal.js deck on. */
export function leave(direction: 1 | -1): void {
  announceExit(direction);
  post(JSON.stringify({ method: direction > 0 ? "next" : "prev", args: [] }));
  parent.focus();
}

/** Whether the step stayed within the run. */
export function stepWithin(playback: Playback, direction: 1 | -1): boolean {
  const isWithin = direction > 0 ? !playback.isAtLast.value : playback.index.value > 0;
  playback.step(direction);
  return isWithin;
}

/** Obeys the host's commands, reports the player's state, and pauses while out of sight. */
export function serveHost(playback: Playback, steps: () => number, autoplay: boolean): void {
  const report = (): void => {
    const [frame] = playback.frames.value;
    post({
      arrivals: "state",
      step: frame?.arrived,
      steps: steps(),
      beat: frame?.beat?.kind ?? frame?.at,
      value: frame?.value,
      playing: playback.isPlaying.value,
      atStart: playback.index.value === 0,
      atEnd: playback.isAtLast.value,
    });
  };
  const setPlaying = (isWanted: boolean): void =>
    void (playback.isPlaying.peek() !== isWanted && playback.togglePlay());
  const setShown = (isShown: boolean): void => {
    if (!isShown || (autoplay && !playback.isAtLast.peek())) setPlaying(isShown);
  };
  effect(report);
  new IntersectionObserver((entries) => setShown(entries.at(-1)?.isIntersecting ?? false)).observe(
    document.body,
  );

  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    if (source !== parent) return;
    // reveal.js says these to every frame.
    if (data === "slide:start" || data === "slide:stop") return setShown(data === "slide:start");
    const { arrivals: command, step } = (data ?? {}) as { arrivals?: unknown; step?: unknown };
    const direction = command === "step" ? 1 : command === "back" ? -1 : 0;
    if (direction && !stepWithin(playback, direction)) announceExit(direction);
    else if (command === "play" || command === "pause") setPlaying(command === "play");
    else if (command === "report") report();
    else if (command === "seek" && step === "end") playback.seek(END);
    else if (command === "seek" && typeof step === "number" && !Number.isNaN(step))
      playback.seek(Math.max(START, Math.floor(step) * PHASES - 1));
  });
}
