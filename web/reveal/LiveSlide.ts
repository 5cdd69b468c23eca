import { Figure } from "./Figure.js";
import { Fragments } from "./Fragments.js";
import { addressOf, isOn } from "./address.js";
import { type Deck, isPreview } from "./deck.js";
import type { Report, State, Swipe } from "./messages.js";
import { isScrolling } from "./scrollView.js";

/** Does what reveal.js does for a swipe beside the figure. The scroll view scrolls by itself. */
function obeySwipe(deck: Deck, towards: Swipe): void {
  const { touch, navigationMode } = deck.getConfig();
  if (touch === false || (isScrolling(deck) && (towards === "up" || towards === "down"))) return;
  const moves =
    navigationMode === "linear" || isScrolling(deck)
      ? ({ left: "next", right: "prev", up: "next", down: "prev" } as const)
      : ({ left: "right", right: "left", up: "down", down: "up" } as const);
  deck[moves[towards]]();
}

/** A figure on a slide, which is kept at the same stop as the deck whichever of the two moves. */
export class LiveSlide {
  readonly figure: Figure;
  readonly fragments: Fragments;
  /** The link to its scene, once that has been edited in any window of the deck. */
  edited: string | null = null;
  /** Where the frame is, or has been told to go. */
  stop = 0;

  private readonly autoplays: boolean;
  private hasAnswered = false;
  /** Counts the seeks. A state with an older ticket was sent before the frame obeyed the last one. */
  private ticket = 0;
  private wasEnteredBackwards = false;

  constructor(
    private readonly deck: Deck,
    place: HTMLElement,
    private readonly onEdited: () => void,
  ) {
    const address = addressOf(place);
    this.autoplays = !isPreview() && isOn(address, "autoplay");
    // A frame cannot tell when its slide is shown, so the plugin starts the playing.
    address.searchParams.delete("autoplay");
    this.figure = new Figure(place, address, (report) => this.hear(report));
    this.fragments = new Fragments(deck, this.figure.box);
  }

  /** Before the deck has started: the stop to open at, if it opens on this slide. */
  startAt(stop: number): void {
    if (this.figure.state === "loading") this.fragments.setStops(stop + 1);
    this.fragments.preset(stop);
  }

  /** The deck has turned to another slide. */
  turn(previous: HTMLElement | undefined): void {
    const { fragments } = this;
    if (!fragments.isPresent) {
      if (previous === fragments.slide) this.figure.send({ arrivals: "pause" });
      // A frame that is out of sight would swallow the keys.
      return this.figure.blur();
    }
    const distance = fragments.distanceTo(previous);
    const isPaged = !isScrolling(this.deck);
    this.wasEnteredBackwards = distance > 0;
    // A run that was left in its middle is taken up there, but Previous leads to its end.
    if (this.isMidway && distance !== 1 && fragments.isAtAnEnd && isPaged && !isPreview())
      fragments.goTo(this.stop);
    this.follow();
    this.autoplay();
  }

  /** Takes the frame to the deck's stop. */
  follow(): void {
    const { stop, isPresent } = this.fragments;
    if (!isPresent) return;
    void this.figure.load();
    if (this.figure.state === "loading") {
      // One fragment is always to come, so that an early press does not skip the slide.
      if (!this.wasEnteredBackwards) this.fragments.setStops(stop + 2);
    } else if (this.figure.state === "live" && stop !== this.stop) this.seek("seek");
  }

  /** Takes over an edit from another window of the deck. */
  open(link: string): void {
    if (link === this.edited) return;
    this.edited = link;
    if (this.figure.state === "live") this.seek("open");
  }

  private get isMidway(): boolean {
    return 0 < this.stop && this.stop < this.fragments.last;
  }

  private autoplay(): void {
    const { isPresent, last } = this.fragments;
    if (this.autoplays && this.figure.state === "live" && isPresent && this.stop < last)
      this.figure.send({ arrivals: "play" });
  }

  private seek(how: "seek" | "open"): void {
    this.stop = this.fragments.stop;
    const link = how === "open" ? (this.edited ?? undefined) : undefined;
    this.ticket++;
    this.figure.send({ arrivals: how, link, stop: this.stop, ticket: this.ticket });
  }

  private hear(report: Report): void {
    if (report.arrivals === "state") this.hearState(report);
    else if (report.arrivals === "failed") this.fragments.setStops(1);
    else if (report.arrivals === "swipe") obeySwipe(this.deck, report.towards);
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
    const { fragments } = this;
    const isFirst = !this.hasAnswered;
    this.hasAnswered = true;
    const hasMoved = ticket === this.ticket && stop !== this.stop;
    if (hasMoved) this.stop = stop;
    // A frame that has been reloaded counts its stops again, and the deck keeps its place meanwhile.
    const count = computing ? Math.max(stops, fragments.last + 1) : stops;
    fragments.setStops(count, isFirst && this.wasEnteredBackwards && fragments.isPresent);
    if (hasMoved && fragments.isPresent) fragments.goTo(stop);
    // A frame that has no ticket has just loaded, perhaps not for the first time.
    if (ticket === undefined) {
      this.figure.send({ arrivals: "attach" });
      this.seek(this.edited ? "open" : "seek");
      if (isFirst) this.autoplay();
    }
  }
}
