import { within } from "./Connection.js";
import type { Figure } from "./Figure.js";
import { LiveSlide } from "./LiveSlide.js";
import { fitBoxes } from "./box.js";
import { type Deck, isPreview, placesIn } from "./deck.js";
import { isScrolling } from "./scrollView.js";
import { joinSpeakerView } from "./speakerView.js";

/**
 * How long the deck waits for its frames before it starts, so that an address or the speaker view
 * can name a stop. Frames that take longer join later.
 */
const WAIT_SECONDS = { audience: 4, preview: 15 };
/** Frames load one after another, so that the deck stays lively. A slow one is waited for this long. */
const TURN_SECONDS = 5;

/** The figures of a deck that is being shown. */
export class Presentation {
  private readonly slides: LiveSlide[] = [];
  private readonly tellWindows: () => void;
  /** A title changes its height when its font or its formula comes. */
  private readonly sizes = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));
  private shown: HTMLElement | undefined;
  private wasScrolling = false;
  private isLoading = false;

  constructor(private readonly deck: Deck) {
    this.tellWindows = joinSpeakerView(deck, this.slides);
  }

  async start(): Promise<void> {
    const { deck } = this;
    this.addNew();
    deck.on("ready", () => {
      // A later plugin may have made slides.
      this.addNew();
      void this.loadInTurn();
    });
    deck.on("resize", () => this.fit());
    // One move of the deck can make several events. Only the state after the last one counts.
    for (const type of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"])
      deck.on(type, () => queueMicrotask(() => this.follow()));
    // No event tells of the scroll view.
    const root = deck.getSlidesElement();
    if (root) new MutationObserver(() => this.follow()).observe(root, { childList: true });
    const allLoaded = async (): Promise<void> => {
      await this.loadInTurn();
      await Promise.all(this.slides.map(({ figure }) => figure.load()));
    };
    await within(WAIT_SECONDS[isPreview() ? "preview" : "audience"], allLoaded());
  }

  private addNew(): void {
    for (const place of placesIn(this.deck))
      if (!this.slides.some(({ figure }) => figure.box.parentElement === place))
        this.slides.push(new LiveSlide(this.deck, place, this.tellWindows));
    this.watchSizes();
  }

  private watchSizes(): void {
    this.sizes.disconnect();
    for (const { fragments } of this.slides)
      for (const child of fragments.slide.children) this.sizes.observe(child);
    this.fit();
  }

  private fit(): void {
    if (fitBoxes(this.deck) && this.deck.getCurrentSlide()) this.deck.layout();
  }

  /** The slide on show, or before the deck has started the one that its address names. */
  private get focus(): HTMLElement | undefined {
    const name = /^#\/?([^/]+)/.exec(location.hash)?.[1] ?? "";
    const named = /^\d+$/.test(name)
      ? this.deck.getSlidesElement()?.querySelectorAll<HTMLElement>(":scope > section")[+name]
      : document.getElementById(name);
    return this.deck.getCurrentSlide() ?? named ?? undefined;
  }

  /** Of the figures that have not begun to load, the one that will be needed first. */
  private get nextToLoad(): Figure | undefined {
    const { focus } = this;
    const distance = ({ fragments }: LiveSlide): number =>
      focus && !focus.contains(fragments.slide) ? Math.abs(fragments.distanceTo(focus)) : 0;
    const waiting = this.slides.filter(({ figure }) => !figure.hasBegun);
    return waiting.sort((a, b) => distance(a) - distance(b))[0]?.figure;
  }

  private async loadInTurn(): Promise<void> {
    if (this.isLoading) return;
    this.isLoading = true;
    for (let figure = this.nextToLoad; figure; figure = this.nextToLoad)
      await within(TURN_SECONDS, figure.load());
    this.isLoading = false;
  }

  private follow(): void {
    const hasLostBoxes = this.slides.some(({ figure }) => !figure.box.isConnected);
    if (hasLostBoxes || isScrolling(this.deck) !== this.wasScrolling) this.changeView();
    const previous = this.shown;
    this.shown = this.deck.getCurrentSlide();
    if (this.shown !== previous) for (const slide of this.slides) slide.turn(previous);
    for (const slide of this.slides) slide.follow();
  }

  /**
   * The scroll view moves the slides, which reloads their frames. Leaving it replaces the slides
   * with copies of their HTML. Either way the deck may lose its place.
   */
  private changeView(): void {
    this.wasScrolling = isScrolling(this.deck);
    const onShow = this.slides.filter(({ fragments }) => fragments.slide === this.shown);
    const places = placesIn(this.deck);
    for (const [index, { figure, fragments }] of this.slides.entries()) {
      figure.unload();
      if (figure.box.isConnected) continue;
      places[index]?.querySelector(":scope > .arrivals")?.replaceWith(figure.box);
      fragments.reset();
    }
    this.watchSizes();
    this.shown = onShow[0]?.fragments.slide;
    if (this.shown) {
      const { h, v = 0 } = this.deck.getIndices(this.shown);
      this.deck.slide(h, v);
    }
    for (const { fragments, stop } of onShow) if (stop > 0) fragments.goTo(stop);
    void this.loadInTurn();
  }
}
