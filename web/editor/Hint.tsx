import type { JSX } from "preact";
import "./hint.css";

/** How to draw, for the pointer or for the keyboard, whichever is in use. */
export function Hint(): JSX.Element {
  return (
    <p class="hint">
      <span class="for-pointer">
        Drag from a circle to a square to bid. Pick a weight or a name to change it. Drag a bidder
        up or down to reorder.
      </span>
      <span class="for-keyboard">
        Arrows move · <kbd>Enter</kbd> makes or opens a bid · <kbd>F2</kbd> renames ·{" "}
        <kbd>Delete</kbd> deletes · <kbd>Alt</kbd>+<kbd>↑</kbd>
        <kbd>↓</kbd> reorders
      </span>
    </p>
  );
}
