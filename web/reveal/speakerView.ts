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
  const peers = new Set(audience ? [audience] : []);
  const tell = (peer: Window, asks: boolean): void => {
    const states = slides.map(({ edited, stop }) => ({ edited, stop }));
    peer.postMessage({ arrivals: "slides", slides: states, asks } satisfies Message, "/");
  };
  addEventListener("message", ({ source, origin, data }: MessageEvent<Message | null>) => {
    if (data?.arrivals !== "slides" || origin !== location.origin || !source) return;
    const sender = source as Window;
    peers.add(sender);
    if (data.asks) return tell(sender, false);
    for (const [index, { edited, stop }] of data.slides.entries()) {
      // A preview starts at its slide's first fragment, and would take the audience back there.
      if (!deck.getCurrentSlide()) slides[index]?.startAt(stop);
      if (edited) slides[index]?.open(edited);
    }
    // The two previews do not know each other, so the audience's window passes their news on.
    if (audience) return;
    for (const peer of peers) if (peer !== sender) tell(peer, false);
  });
  if (audience) {
    tell(audience, true);
    // The audience's window forgets the previews when it is reloaded.
    deck.on("slidechanged", () => tell(audience, true));
  }
  return () => {
    for (const peer of peers) tell(peer, false);
  };
}
