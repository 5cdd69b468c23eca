// The reveal.js plugin. It runs in the deck, and holds nothing of Arrivals but the messages.

import { Presentation } from "./Presentation.js";
import { type Deck, allIn } from "./deck.js";
import { replaceByStills } from "./print.js";

/** `Reveal.initialize({ plugins: [RevealArrivals] })` plays each `<section data-arrivals="ADDRESS">`. */
export function RevealArrivals(): { id: string; init(deck: object): Promise<void> } {
  return {
    id: "arrivals",
    async init(given) {
      const deck = given as Deck;
      // Plugins start in turn, and that for Markdown may come later. It converts no slide twice.
      if (allIn(deck, "[data-markdown]:not([data-markdown-parsed])").length > 0)
        await deck.getPlugin("markdown")?.init(deck);
      if (deck.getConfig().view === "print" || /print-pdf/i.test(location.search))
        await replaceByStills(deck);
      else await new Presentation(deck).start();
    },
  };
}

export default RevealArrivals;
