import type { Deck } from "./deck.js";

/**
 * An empty fragment for each stop of an embed but the first. So the deck's keys, its controls, its
 * address and its speaker view step the embed with no further help.
 */
export class Fragments {
  private readonly all: HTMLElement[] = [];

  constructor(
    private readonly deck: Deck,
    private readonly section: HTMLElement,
  ) {}

  /** The stop that the deck is at. */
  get stop(): number {
    return this.all.filter((fragment) => fragment.classList.contains("visible")).length;
  }

  get last(): number {
    return this.all.length;
  }

  get isAtAnEnd(): boolean {
    return this.stop === 0 || this.stop === this.last;
  }

  get isPresent(): boolean {
    return this.deck.getCurrentSlide() === this.section;
  }

  /** How many slides after this one `slide` comes. The count is negative if it comes before. */
  distanceTo(slide: HTMLElement | undefined): number {
    const slides = this.deck.getSlides();
    return slide ? slides.indexOf(slide) - slides.indexOf(this.section) : -Infinity;
  }

  /** On a slide that has been passed, or with `toEnd`, the new fragments count as shown. */
  setStops(stops: number, toEnd = false): void {
    if (stops - 1 === this.all.length) return;
    const isPassed = toEnd || this.distanceTo(this.deck.getCurrentSlide()) > 0;
    for (const extra of this.all.splice(stops - 1)) extra.remove();
    while (this.all.length < stops - 1) {
      const fragment = document.createElement("span");
      fragment.className = isPassed ? "fragment visible" : "fragment";
      fragment.style.display = "none";
      this.section.append(fragment);
      this.all.push(fragment);
    }
    this.deck.syncFragments(this.section);
    // This brings the deck's arrows and its progress bar up to date.
    if (this.isPresent) this.deck.navigateFragment(undefined);
  }

  /** Marks a stop as reached, and with it the slide's own fragments, which come first. */
  preset(stop: number): void {
    const all = [...this.section.querySelectorAll(".fragment")];
    const reached = stop > 0 ? all.length - this.last + stop : 0;
    for (const fragment of all.slice(0, reached)) fragment.classList.add("visible");
  }

  /** Moves the deck, if it is on this slide. */
  goTo(stop: number): void {
    const first = Number(this.all[0]?.dataset.fragmentIndex);
    if (this.isPresent && this.all.length > 0) this.deck.navigateFragment(first + stop - 1);
  }
}
