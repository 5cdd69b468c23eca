// The plugin as a plain script. With `data-register` on its tag it adds itself to the deck, which
// is for decks whose call of `Reveal.initialize` is written by a tool, such as Quarto.

import { Figure } from "./Figure.js";
import { addressOf } from "./address.js";
import { RevealArrivals } from "./index.js";

const page = window as {
  Reveal?: { registerPlugin(plugin: unknown): void };
  RevealArrivals?: unknown;
};

function registerWithDeck(): void {
  // The observer runs between any two scripts, and so after reveal.js and before its start.
  const observer = new MutationObserver(() => register());
  const register = (): void => {
    if (!page.Reveal) return;
    observer.disconnect();
    page.Reveal.registerPlugin(RevealArrivals);
  };
  observer.observe(document, { childList: true, subtree: true });
  register();
}

/** A figure in an ordinary page is a plain frame, which is handed its instance too. */
function showOutsideDecks(): void {
  for (const place of document.querySelectorAll<HTMLElement>("[data-arrivals]:not(.reveal *)")) {
    const figure = new Figure(place, addressOf(place), () => undefined);
    figure.box.style.cssText += "width: 100%; aspect-ratio: 3 / 2; min-height: 320px";
    void figure.load();
  }
}

if (!page.RevealArrivals) {
  page.RevealArrivals = RevealArrivals;
  const script = document.currentScript;
  // Pandoc up to 3.7 drops the attributes of a script that it copies into the page.
  const isCopied = /^(data:|$)/.test(script?.getAttribute("src") ?? "");
  if (isCopied || script?.hasAttribute("data-register")) registerWithDeck();
  addEventListener("DOMContentLoaded", showOutsideDecks);
}
