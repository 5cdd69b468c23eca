// The box of a figure, which takes the room that the slide's other content leaves. The class
// r-stretch of reveal.js does not serve: it gives no room in the scroll view, and ignores columns.

import { type Deck, allIn, slideOf } from "./deck.js";

/** On a slide that is already full, a figure runs over the edge rather than vanish. */
const LEAST_HEIGHT = 160;

export function addBox(place: HTMLElement): HTMLElement {
  const box = document.createElement("div");
  box.className = "arrivals";
  box.style.position = "relative";
  return place.appendChild(box);
}

/** Says why there is no figure. It covers its box. */
export function noteOf(message: string): HTMLElement {
  const note = document.createElement("div");
  note.setAttribute("role", "alert");
  note.textContent = message;
  note.style.cssText =
    "position: absolute; inset: 0; display: grid; place-content: center; padding: 0 1.5em; border: 2px dashed #8888; border-radius: 12px; font-size: 26px; line-height: 1.35; text-align: left; overflow-wrap: anywhere";
  return note;
}

function fitSlide(slide: HTMLElement, size: { width: number; height: number }): void {
  const boxes = slide.querySelectorAll<HTMLElement>(".arrivals");
  const setHeight = (height: number): void => {
    for (const box of boxes) box.style.height = `${height}px`;
  };
  const slideHeightWith = (height: number): number => {
    setHeight(height);
    return slide.offsetHeight;
  };
  // The slide and its stack may be hidden, or held to a height, so they are set free to be measured.
  const freed = [slide, slide.parentElement?.closest("section") ?? slide];
  const styles = freed.map(({ style }) => style.cssText);
  for (const { style } of freed)
    style.cssText += `; display: block !important; width: ${size.width}px !important; height: auto !important; min-height: 0 !important`;
  const full = slideHeightWith(size.height);
  // Boxes that are side by side add their height once, and those under each other once each.
  const rows = Math.max(1, Math.round((slideHeightWith(2 * size.height) - full) / size.height));
  setHeight(Math.max(LEAST_HEIGHT, Math.floor(size.height - (full - size.height) / rows)));
  for (const [index, { style }] of freed.entries()) style.cssText = styles[index] ?? "";
}

/** Returns whether any box has changed. */
export function fitBoxes(deck: Deck): boolean {
  const boxes = allIn(deck, ".arrivals");
  const heights = (): string => boxes.map(({ style }) => style.height).join();
  const before = heights();
  const size = deck.getComputedSlideSize();
  for (const slide of new Set(boxes.map(slideOf))) fitSlide(slide, size);
  return heights() !== before;
}
