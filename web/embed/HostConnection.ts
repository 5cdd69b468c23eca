// The conversation with the page or deck that an embed is in. docs/teaching.md documents it.

import { type ReadonlySignal, batch, effect, signal } from "@preact/signals";
import { toRefusal } from "../engine/refusal";
import type { Command, State, Still } from "../reveal/messages";
import type { Session } from "../state/Session";
import { isOn } from "../state/address";
import { END, PHASES, START } from "../state/timeline";
import { sentence } from "../ui/format";
import type { Stops } from "./Stops";
import { onPlainClick, onSwipe } from "./gestures";
import { forwardKey, obeyKey, releaseFocus } from "./keys";
import { callDeck, post } from "./post";

export interface Embedded {
  /** Null while a lesson is loading. */
  stops: ReadonlySignal<Stops | null>;
  stills(): Promise<Still[]>;
  autoplay?: boolean;
  /** The session, if it may be edited. */
  editable?: Session;
}

function stateOf({ count, index, playback, name }: Stops): State {
  const [frame] = playback.value?.frames.value ?? [];
  return {
    arrivals: "state",
    step: frame?.arrived ?? 0,
    // This list has an entry for each bidder, also while the run is being computed.
    steps: playback.value?.runs.value[0]?.setAside.length ?? 0,
    beat: frame?.beat?.kind ?? frame?.at ?? name?.value ?? "plot",
    value: frame?.value ?? 0,
    playing: playback.value?.isPlaying.value ?? false,
    atStart: index.value === 0,
    atEnd: index.value === count.value - 1,
    stop: index.value,
    stops: count.value,
    computing: playback.value?.isComputed.value === false,
  };
}

const isNumber = (value: unknown): value is number =>
  typeof value === "number" && !Number.isNaN(value);

/** Obeys the host's commands and the keys, reports the state, and pauses while out of sight. */
export class HostConnection {
  /** The ticket of the last command that had one. Each report of the state repeats it. */
  private readonly ticket = signal<number | undefined>(undefined);
  /** Whether the host has asked for the keys and the edits, as the plugin does. */
  private isAttached = false;
  /** Commands are obeyed in their order, though opening a link takes time. */
  private queue: Promise<void> = Promise.resolve();
  /** True while a link from the host is being opened. That change is not reported as an edit. */
  private isOpening = false;

  constructor(private readonly embedded: Embedded) {
    const stops = embedded.stops.value;
    const playback = stops?.playback.value;
    // A link that was made at the end of its run would leave nothing to play.
    if (embedded.autoplay && (playback?.isAtLast.value || playback?.wanted.value === END))
      stops?.go(0);
    effect(() => this.report());
    embedded.editable?.draft.subscribe(() => this.reportEdit());
    new IntersectionObserver((entries) =>
      this.setShown(entries.at(-1)?.isIntersecting ?? false),
    ).observe(document.body);
    addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
      if (source === parent) this.queue = this.queue.then(() => this.hear(data));
    });
    // This listens on the document, and so comes before the player's and the editor's keys on the window.
    document.addEventListener("keydown", (event) => {
      if (this.isAttached) forwardKey(event);
      else obeyKey(event, (direction) => this.stepOrTurn(direction));
      releaseFocus(event);
    });
    document.addEventListener("click", releaseFocus);
    onSwipe((towards) => {
      if (this.isAttached) post({ arrivals: "swipe", towards });
      else if (towards === "left" || towards === "right")
        this.stepOrTurn(towards === "left" ? 1 : -1);
    });
    // A bare figure has no buttons, and in a plain frame no deck steps it.
    if (isOn("slide") && !embedded.editable)
      onPlainClick(() => {
        if (!this.isAttached) this.stepOrTurn(1);
      });
  }

  private report(): void {
    const stops = this.embedded.stops.value;
    if (stops) post({ ...stateOf(stops), ticket: this.ticket.value });
  }

  private reportEdit(): void {
    const session = this.embedded.editable;
    if (!session || !this.isAttached || this.isOpening) return;
    session.link().then(
      (link) => post({ arrivals: "edited", link }),
      (thrown) => session.complain(thrown),
    );
  }

  /** False if the step went past an end, which the host is then told. */
  private step(direction: 1 | -1): boolean {
    const stops = this.embedded.stops.value;
    const index = (stops?.index.value ?? 0) + direction;
    const isWithin = stops !== null && 0 <= index && index < stops.count.value;
    if (isWithin) stops.go(index);
    else {
      this.setPlaying(false);
      post({ arrivals: "leave", direction: direction > 0 ? "forward" : "back" });
    }
    return isWithin;
  }

  /** A step past an end turns the slide of a reveal.js deck. The result is that of `step`. */
  private stepOrTurn(direction: 1 | -1): boolean {
    const hasMoved = this.step(direction);
    if (!hasMoved) callDeck(direction > 0 ? "next" : "prev");
    return hasMoved;
  }

  private setPlaying(isWanted: boolean): void {
    const playback = this.embedded.stops.value?.playback.value;
    if (playback && playback.isPlaying.value !== isWanted) playback.togglePlay();
  }

  private setShown(isShown: boolean): void {
    const isAtLast = this.embedded.stops.value?.playback.value?.isAtLast.value;
    if (!isShown) this.setPlaying(false);
    else if (this.embedded.autoplay && !isAtLast) this.setPlaying(true);
  }

  private async hear(data: unknown): Promise<void> {
    // reveal.js says these to every frame.
    if (data === "slide:start" || data === "slide:stop") {
      if (data === "slide:stop" && document.hasFocus()) parent.focus();
      return this.setShown(data === "slide:start");
    }
    const command = (data ?? {}) as Partial<Command>;
    const session = this.embedded.editable;
    if (command.arrivals === "open" && session && typeof command.link === "string") {
      this.isOpening = true;
      const opened = session.work.open({ link: command.link });
      session.report(opened);
      await opened;
      this.isOpening = false;
    }
    batch(() => {
      this.obey(command);
      if (command.arrivals && isNumber(command.ticket)) this.ticket.value = command.ticket;
    });
  }

  private obey({ arrivals: command, step, stop }: Partial<Command>): void {
    const stops = this.embedded.stops.value;
    const playback = stops?.playback.value;
    if (command === "step" || command === "back") this.step(command === "step" ? 1 : -1);
    else if (command === "play" || command === "pause") this.setPlaying(command === "play");
    else if (command === "report") this.report();
    else if (command === "attach") this.isAttached = true;
    else if (command === "stills") this.sendStills();
    else if ((command === "seek" || command === "open") && isNumber(stop))
      stops?.go(Math.max(0, Math.floor(stop)));
    else if (command === "seek" && step === "end") playback?.seek(END);
    else if (command === "seek" && isNumber(step))
      playback?.seek(Math.max(START, Math.floor(step) * PHASES - 1));
  }

  private sendStills(): void {
    this.embedded.stills().then(
      (stills) => post({ arrivals: "stills", stills }),
      (thrown) => post({ arrivals: "failed", message: sentence(toRefusal(thrown).message) }),
    );
  }
}
