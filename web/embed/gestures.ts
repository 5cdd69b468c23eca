// Swipes and clicks in the frame, which its host cannot see.

import type { Swipe } from "../reveal/messages";

/** As far as a finger must go in reveal.js. */
const LEAST_SWIPE = 40;

const CONTROLS = "a, button, input, select, textarea, label, summary, dialog, [role=button]";

/** Whether a finger that starts here draws, pans or scrolls something in the frame. */
function isTaken(target: Element, isSideways: boolean): boolean {
  if (target.closest("input, dialog, [contenteditable]")) return true;
  for (let element: Element | null = target; element; element = element.parentElement) {
    const { touchAction, overflowX, overflowY } = getComputedStyle(element);
    const [overflow, excess] = isSideways
      ? [overflowX, element.scrollWidth - element.clientWidth]
      : [overflowY, element.scrollHeight - element.clientHeight];
    if (touchAction === "none" || (/auto|scroll/.test(overflow) && excess > 1)) return true;
  }
  return false;
}

export function onSwipe(obey: (towards: Swipe) => void): void {
  let start: Touch | undefined;
  // Touch events go on after the browser has taken a finger for scrolling, and pointer events do not.
  document.addEventListener("touchstart", ({ touches }) => {
    start = touches.length === 1 ? touches[0] : undefined;
  });
  document.addEventListener("touchend", ({ changedTouches: [end] }) => {
    if (!start || !end || !(start.target instanceof Element)) return;
    // The screen's coordinates do not depend on how a deck scales or scrolls the frame.
    const across = end.screenX - start.screenX;
    const down = end.screenY - start.screenY;
    const isSideways = Math.abs(across) > Math.abs(down);
    if (Math.abs(isSideways ? across : down) < LEAST_SWIPE || isTaken(start.target, isSideways))
      return;
    if (isSideways) obey(across < 0 ? "left" : "right");
    else obey(down < 0 ? "up" : "down");
  });
}

/** A click or a tap that is on no control. */
export function onPlainClick(obey: () => void): void {
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && !target.closest(CONTROLS)) obey();
  });
}
