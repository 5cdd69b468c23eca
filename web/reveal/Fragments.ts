import { type Deck, allIn, slideOf } from "./deck.js";
import { isScrolling, keepingPlace, scrollTo } from "./scrollView.js";

/**
 * An empty fragment for each stop of an embed but the first. So the deck's keys, its controls, its
 * address and its speaker view step the embed with no further help.
 */
export class Fragments {
  private readonly all: HTMLElement[] = [];

  constructor(
    private readonly deck: Deck,
    private readonly box: HTMLElement,
  ) {}

  get slide(): HTMLElement {
    return slideOf(this.box);
  }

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
    return this.deck.getCurrentSlide() === this.slide;
  }

  /** How many slides after this one `other` comes. The count is negative if it comes before. */
  distanceTo(other: HTMLElement | undefined): number {
    const slides = allIn(this.deck, "section:not(.stack)");
    return other ? slides.indexOf(other) - slides.indexOf(this.slide) : -Infinity;
  }

  /** On a slide that has been passed, or with `toEnd`, the new fragments count as shown. */
  setStops(stops: number, toEnd = false): void {
    if (stops - 1 !== this.all.length)
      keepingPlace(this.deck, () => this.resize(stops - 1, toEnd || this.isPassed));
  }

  /** Marks a stop as reached, and with it the fragments of the slide that come before. */
  preset(stop: number): void {
    if (stop === 0) return;
    for (const fragment of this.slide.querySelectorAll<HTMLElement>(".fragment"))
      if (Number(fragment.dataset.fragmentIndex) <= this.indexOf(stop))
        fragment.classList.add("visible");
  }

  /** Shows all or none, as the deck does for the slides behind and ahead. */
  reset(): void {
    const { isPassed } = this;
    for (const fragment of this.all)
      fragment.className = isPassed ? "fragment visible" : "fragment";
  }

  /** Moves the deck, which must be on this slide unless it is in the scroll view. */
  goTo(stop: number): void {
    if (this.all.length === 0) return;
    if (isScrolling(this.deck)) scrollTo(this.deck, this.slide, this.indexOf(stop));
    else this.deck.navigateFragment(this.indexOf(stop));
  }

  private resize(count: number, isShown: boolean): void {
    // The slide's own fragments are numbered first, and then those of each figure in turn.
    this.deck.syncFragments(this.slide);
    for (const extra of this.all.splice(count)) extra.remove();
    while (this.all.length < count) {
      const fragment = document.createElement("span");
      fragment.className = isShown ? "fragment visible" : "fragment";
      fragment.style.display = "none";
      this.box.append(fragment);
      this.all.push(fragment);
    }
    for (const fragment of this.slide.querySelectorAll(".arrivals > .fragment"))
      fragment.removeAttribute("data-fragment-index");
    this.deck.syncFragments(this.slide);
    // This brings the deck's arrows and its progress bar up to date.
    if (this.isPresent) this.deck.navigateFragment(undefined);
  }

  private get isPassed(): boolean {
    return this.distanceTo(this.deck.getCurrentSlide()) > 0;
  }

  /** The deck's index of the fragment that leads to a stop. */
  private indexOf(stop: number): number {
    return Number(this.all[0]?.dataset.fragmentIndex) + stop - 1;
  }
}
