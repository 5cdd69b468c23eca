// The keys that are pressed while the frame has the focus. Whatever is not typing or editing belongs
// to the presentation.

import { isShortcut, isTyping } from "../ui/keys";
import { callDeck, post } from "./post";

const DIRECTIONS: Record<string, 1 | -1> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  " ": 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

/** Whether the key is for something in the frame, or for the browser. A clicker's keys never are. */
function isTaken(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || /^(Tab|Shift|Control|Alt|Meta|F[2-9]|F1\d)$/.test(event.key))
    return true;
  if (event.key === "PageDown" || event.key === "PageUp")
    return document.querySelector("dialog") !== null;
  const isPressing =
    (event.key === " " || event.key === "Enter") &&
    event.target instanceof Element &&
    event.target.matches("a, button, [type=checkbox]");
  return isPressing || isTyping(event);
}

/** Under the plugin, the deck gets every key. */
export function forwardKey(event: KeyboardEvent): void {
  if (isTaken(event)) return;
  if (!event.ctrlKey && !event.metaKey) event.preventDefault();
  const { key, code, keyCode, shiftKey, ctrlKey, altKey, metaKey } = event;
  post({ arrivals: "key", key, code, keyCode, shiftKey, ctrlKey, altKey, metaKey });
}

/** A plain frame steps by itself, and gives the keys back past either end. A reveal.js deck gets the other keys. */
export function obeyKey(event: KeyboardEvent, step: (direction: 1 | -1) => boolean): void {
  if (isTaken(event) || isShortcut(event) || event.key === "Home" || event.key === "End") return;
  const direction = event.key === " " && event.shiftKey ? -1 : DIRECTIONS[event.key];
  if (!direction) return callDeck("triggerKey", event.keyCode);
  event.preventDefault();
  const hasMoved = step(direction);
  if (!hasMoved) parent.focus();
}

/** A control that was clicked, or a title that was entered, must not keep the keys for itself. */
export function releaseFocus(event: MouseEvent | KeyboardEvent): void {
  if (!(event.target instanceof Element) || event.target.closest("dialog, form")) return;
  if (event instanceof KeyboardEvent) {
    if (event.key === "Enter") event.target.closest<HTMLElement>(".field input")?.blur();
  } else if (event.detail > 0) {
    // A click that a key has made has a `detail` of 0, and leaves the focus where it is.
    event.target.closest<HTMLElement>("a, button, [type=checkbox]")?.blur();
  }
}
