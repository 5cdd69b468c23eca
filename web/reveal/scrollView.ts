// In the scroll view of reveal.js, how far the deck is scrolled decides which fragments are shown.

import type { Deck } from "./deck.js";

export const isScrolling = (deck: Deck): boolean => deck.isScrollView?.() ?? false;

/** Scrolls to a fragment of a slide, or with -1 to its start. */
export function scrollTo(deck: Deck, slide: HTMLElement, fragment: number): void {
  const viewport = deck.getViewportElement();
  const points = slide.closest(".scroll-page")?.querySelectorAll(".scroll-snap-point") ?? [];
  const point = points[Math.min(fragment + 1, points.length - 1)];
  if (!point) return;
  viewport.scrollTop += point.getBoundingClientRect().top - viewport.getBoundingClientRect().top;
  // The deck takes up its new place now, and not only at the next scroll event.
  deck.layout();
}

/** Makes a change to the count of fragments, and so to the deck's length, without moving the reader. */
export function keepingPlace(deck: Deck, change: () => void): void {
  if (!isScrolling(deck)) return change();
  deck.layout();
  const slide = deck.getCurrentSlide();
  const { f: fragment = -1 } = deck.getIndices();
  change();
  deck.layout();
  if (slide) scrollTo(deck, slide, fragment);
}
