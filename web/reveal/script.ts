// The plugin as a plain script. With `data-register` on its tag it adds itself to the deck, which
// is for decks whose call of `Reveal.initialize` is written by a tool, such as Quarto.

import { RevealArrivals } from "./index.js";

const page = window as {
  Reveal?: { registerPlugin(plugin: unknown): void };
  RevealArrivals?: unknown;
};

if (!page.RevealArrivals && document.currentScript?.hasAttribute("data-register")) {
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
page.RevealArrivals ??= RevealArrivals;
