import type { Report } from "../reveal/messages";

/** A string is a call of reveal.js's own interface, which other hosts pass over. */
export function post(message: Report | string): void {
  // The host's origin is not known, and a message has only what the frame shows.
  if (parent !== window) parent.postMessage(message, "*");
}

export function callDeck(method: string, ...args: unknown[]): void {
  post(JSON.stringify({ method, args }));
}
