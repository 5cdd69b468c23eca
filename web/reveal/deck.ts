/** The part of reveal.js that the plugin uses. Versions 4 to 6 have it, but 4 has no scroll view. */
export interface Deck {
  getSlidesElement(): HTMLElement | null;
  getViewportElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  getIndices(slide?: HTMLElement): { h: number; v?: number; f?: number };
  getComputedSlideSize(): { width: number; height: number };
  getConfig(): { view?: string | null; touch?: boolean; navigationMode?: string };
  getPlugin(id: string): { init(deck: Deck): unknown } | undefined;
  configure(options: object): void;
  isScrollView?(): boolean;
  on(type: string, listener: (event: Event) => void): void;
  layout(): void;
  syncFragments(slide: HTMLElement): unknown;
  navigateFragment(index: number | undefined, offset?: number): unknown;
  slide(h: number, v: number): void;
  next(): void;
  prev(): void;
  left(): void;
  right(): void;
  up(): void;
  down(): void;
}

/** Whether this is one of the two previews in the speaker view. */
export const isPreview = (): boolean => /[?&]receiver\b/i.test(location.search);

export const allIn = (deck: Deck, selector: string): HTMLElement[] => [
  ...(deck.getSlidesElement()?.querySelectorAll<HTMLElement>(selector) ?? []),
];

/** The places of the deck's figures. Each is a slide, or an element on one. */
export const placesIn = (deck: Deck): HTMLElement[] =>
  allIn(deck, "[data-arrivals]").filter((place) => !place.closest("[data-visibility=hidden]"));

export const slideOf = (place: HTMLElement): HTMLElement => place.closest("section") ?? place;
