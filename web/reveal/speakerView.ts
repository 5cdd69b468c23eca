// The speaker view has two decks of its own. reveal.js keeps them at the audience's fragment, and
// this keeps their embeds alike.

import type { LiveSlide } from "./LiveSlide.js";
import { type Deck, isPreview } from "./deck.js";

interface Message {
  arrivals: "slides";
  /** By slide. */
  slides: { edited: string | null; stop: number }[];
  /** Whether the sender wants to be told the same in return. */
  asks: boolean;
}

/** Returns how to tell the other decks of an edit. */
export function joinSpeakerView(deck: Deck, slides: LiveSlide[]): () => void {
  const audience = isPreview() ? (parent.opener as Window | null) : null;
  const others = new Set(audience ? [audience] : []);
  const tell = (other: Window, asks: boolean): void => {
    const own = slides.map(({ edited, stop }) => ({ edited, stop }));
    other.postMessage({ arrivals: "slides", slides: own, asks } satisfies Message, "/");
  };
  addEventListener("message", ({ source, origin, data }: MessageEvent<Message | null>) => {
    if (data?.arrivals !== "slides" || origin !== location.origin || !source) return;
    const sender = source as Window;
    others.add(sender);
    if (data.asks) return tell(sender, false);
    data.slides.forEach(({ edited, stop }, at) => {
      // A preview starts at its slide's first fragment, and would take the audience back there.
      if (!deck.getCurrentSlide()) slides[at]?.startAt(stop);
      if (edited) slides[at]?.open(edited);
    });
    if (!audience) others.forEach((other) => other === sender || tell(other, false));
  });
  if (audience) {
    tell(audience, true);
    // The audience's window forgets the previews when it is reloaded.
    deck.on("slidechanged", () => tell(audience, true));
  }
  return () => others.forEach((other) => tell(other, false));
}
