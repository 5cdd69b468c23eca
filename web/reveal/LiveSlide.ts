import { Connection, addBox, addressOf, within } from "./Connection.js";
import { Fragments } from "./Fragments.js";
import { type Deck, isPreview } from "./deck.js";
import type { Command, Report, State } from "./messages.js";

/** While a frame has not answered, its slide holds the deck and counts the presses, for at most this long. */
const PATIENCE_SECONDS = 20;

/** A slide with an embed, which is kept at the same stop as the deck whichever of the two moves. */
export class LiveSlide {
  /** Settles when the frame has counted its stops, or has failed to. */
  readonly loaded: Promise<unknown>;
  /** The link to its scene, once that has been edited in any window of the deck. */
  edited: string | null = null;
  /** Where the frame is, or has been told to go. */
  stop = 0;

  private readonly fragments: Fragments;
  private readonly connection: Connection;
  private readonly autoplays: boolean;
  private state: "loading" | "live" | "absent" = "loading";
  private onLoaded = (): void => undefined;
  /** Counts the seeks. A state with an older ticket was sent before the frame obeyed the last one. */
  private ticket = 0;
  private wasEnteredBackwards = false;

  constructor(
    deck: Deck,
    readonly section: HTMLElement,
    private readonly onEdited: () => void,
  ) {
    const address = addressOf(section);
    this.autoplays =
      !isPreview() && !/^(0|false|no)$/.test(address.searchParams.get("autoplay") ?? "0");
    this.connection = new Connection(address, (report) => this.hear(report));
    addBox(section).append(this.connection.frame);
    this.fragments = new Fragments(deck, section);
    const counted = new Promise<void>((resolve) => {
      this.onLoaded = resolve;
    });
    this.loaded = within(PATIENCE_SECONDS, counted).then(() => {
      if (this.state !== "loading") return;
      this.state = "absent";
      this.fragments.setStops(1);
    });
  }

  /** Before the deck has started: the stop to open at, if it opens on this slide. */
  startAt(stop: number): void {
    if (this.state === "loading") this.fragments.setStops(stop + 1);
    this.fragments.preset(stop);
  }

  /** The deck has turned to another slide. */
  turn(previous: HTMLElement | undefined): void {
    const { fragments } = this;
    if (!fragments.isPresent) {
      if (previous === this.section) this.send({ arrivals: "pause" });
      // A frame that is out of sight would swallow the keys.
      if (document.activeElement === this.connection.frame) this.connection.frame.blur();
      return;
    }
    const distance = fragments.distanceTo(previous);
    this.wasEnteredBackwards = distance > 0;
    // A run that was left in its middle is taken up there, but Previous leads to its end.
    if (this.isMidway && distance !== 1 && fragments.isAtAnEnd && !isPreview())
      fragments.goTo(this.stop);
    this.follow();
    this.autoplay();
  }

  /** Takes the frame to the deck's stop. */
  follow(): void {
    const { stop, isPresent } = this.fragments;
    if (!isPresent) return;
    if (this.state === "loading") {
      // One fragment is always to come, so that an early press does not skip the slide.
      if (!this.wasEnteredBackwards) this.fragments.setStops(stop + 2);
    } else if (this.state === "live" && stop !== this.stop) this.seek("seek");
  }

  /** Takes over an edit from another window of the deck. */
  open(link: string): void {
    if (link === this.edited) return;
    this.edited = link;
    if (this.state === "live") this.seek("open");
  }

  private get isMidway(): boolean {
    return 0 < this.stop && this.stop < this.fragments.last;
  }

  private autoplay(): void {
    const { isPresent, last } = this.fragments;
    if (this.autoplays && this.state === "live" && isPresent && this.stop < last)
      this.send({ arrivals: "play" });
  }

  private seek(how: "seek" | "open"): void {
    this.stop = this.fragments.stop;
    const link = how === "open" ? (this.edited ?? undefined) : undefined;
    this.ticket++;
    this.send({ arrivals: how, link, stop: this.stop, ticket: this.ticket });
  }

  private send(command: Command): void {
    this.connection.send(command);
  }

  private hear(report: Report): void {
    if (report.arrivals === "state") this.hearState(report);
    else if (report.arrivals === "failed") this.onLoaded();
    else if (report.arrivals === "key")
      document.body.dispatchEvent(
        new KeyboardEvent("keydown", { ...report, bubbles: true, cancelable: true }),
      );
    else if (report.arrivals === "edited") {
      this.edited = report.link;
      this.onEdited();
    }
  }

  private hearState({ stop, stops, computing, ticket }: State): void {
    const isFirst = this.state !== "live";
    this.state = "live";
    const isStale = ticket !== this.ticket;
    const hasMoved = !isStale && stop !== this.stop;
    if (hasMoved) this.stop = stop;
    this.fragments.setStops(stops, isFirst && this.wasEnteredBackwards && this.fragments.isPresent);
    if (hasMoved) this.fragments.goTo(stop);
    // A frame that has no ticket has just loaded, perhaps not for the first time.
    if (ticket === undefined) {
      this.send({ arrivals: "attach" });
      this.seek(this.edited ? "open" : "seek");
      if (isFirst) this.autoplay();
    }
    if (!computing) this.onLoaded();
  }
}
