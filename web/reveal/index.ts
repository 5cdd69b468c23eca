// The reveal.js plugin. It runs in the deck, and holds nothing of Arrivals but the messages.

import { within } from "./Connection.js";
import { LiveSlide } from "./LiveSlide.js";
import { type Deck, isPreview } from "./deck.js";
import { replaceByStills } from "./print.js";
import { joinSpeakerView } from "./speakerView.js";

/**
 * How long the deck waits for its frames before it starts, so that an address or the speaker view
 * can name a stop. Frames that take longer join later.
 */
const WAIT_SECONDS = { audience: 4, preview: 15 };

const sectionsOf = (deck: Deck): HTMLElement[] => [
  ...(deck
    .getSlidesElement()
    ?.querySelectorAll<HTMLElement>("section[data-arrivals]:not([data-visibility=hidden])") ?? []),
];

async function present(deck: Deck): Promise<void> {
  const slides: LiveSlide[] = [];
  const tellWindows = joinSpeakerView(deck, slides);
  const addNew = (): void => {
    for (const section of sectionsOf(deck))
      if (!slides.some((slide) => slide.section === section))
        slides.push(new LiveSlide(deck, section, tellWindows));
  };
  let shown: HTMLElement | undefined;
  const turn = (): void => {
    const previous = shown;
    shown = deck.getCurrentSlide();
    if (shown !== previous) for (const slide of slides) slide.turn(previous);
  };
  const follow = (): void => {
    turn();
    for (const slide of slides) slide.follow();
  };
  addNew();
  // A later plugin may make slides, from Markdown say.
  deck.on("ready", addNew);
  for (const type of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"])
    deck.on(type, follow);
  await within(
    WAIT_SECONDS[isPreview() ? "preview" : "audience"],
    Promise.all(slides.map(({ loaded }) => loaded)),
  );
}

/** `Reveal.initialize({ plugins: [RevealArrivals] })` plays each `<section data-arrivals="ADDRESS">`. */
export function RevealArrivals(): { id: string; init(deck: object): Promise<void> } {
  return {
    id: "arrivals",
    async init(given) {
      const deck = given as Deck;
      if (deck.getConfig().view === "print" || /print-pdf/i.test(location.search))
        await Promise.all(sectionsOf(deck).map(replaceByStills));
      else await present(deck);
    },
  };
}

export default RevealArrivals;
