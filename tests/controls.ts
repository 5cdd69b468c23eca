// What a user can see and operate, measured on the page.

import type { Locator, Page } from "@playwright/test";

const OPERABLE = "button, a[href], input, select, textarea, summary, [role=button]";

/** The controls that are shown outside the picture, with the size of what a press on each may hit. */
export function controlsOf(page: Page) {
  return page.evaluate((operable) => {
    const area = document.querySelector("dialog[open]") ?? document;
    const shown = [...area.querySelectorAll(operable)].filter(
      (control) =>
        control.checkVisibility({ visibilityProperty: true }) && !control.closest("svg, .unseen"),
    );
    return shown.map((control) => {
      const isTicked = control.matches("[type=checkbox], [type=radio]");
      const { width, height } = (isTicked ? control.labels[0] : control).getBoundingClientRect();
      const name = control.ariaLabel ?? (control.labels?.[0] ?? control).textContent.trim();
      return { name, width, height };
    });
  }, OPERABLE);
}

/** The words within `parts` that are off the screen, cut off or under something else. */
export function obscuredWords(parts: Locator) {
  return parts.evaluateAll((roots) => {
    const obscured = roots.length > 0 ? [] : ["(nothing is there)"];
    for (const root of roots) {
      const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        const text = texts.currentNode;
        if (text.parentElement.closest(".unseen")) continue;
        for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          for (const { left, right, top, bottom, height } of range.getClientRects()) {
            // A line's box is taller than its letters.
            const corners = [
              [left + 1, top + height / 4],
              [right - 1, bottom - height / 4],
            ];
            if (corners.some(([x, y]) => !root.contains(document.elementFromPoint(x, y))))
              obscured.push(word);
          }
        }
      }
    }
    return obscured;
  });
}
