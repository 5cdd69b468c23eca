/** The part of reveal.js that the plugin uses. Versions 4 to 6 have it. */
export interface Deck {
  getSlidesElement(): HTMLElement | null;
  getSlides(): HTMLElement[];
  getCurrentSlide(): HTMLElement | undefined;
  getConfig(): { view?: string | null };
  on(type: string, listener: (event: Event) => void): void;
  syncFragments(slide: HTMLElement): unknown;
  navigateFragment(index: number | undefined, offset?: number): unknown;
}

/** Whether this is one of the two previews in the speaker view. */
export const isPreview = (): boolean => /[?&]receiver\b/i.test(location.search);
