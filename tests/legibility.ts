// Measures the text on a slide as a room sees it.

import type { Frame, Page } from "@playwright/test";

/** Runs in the page. Each line of visible text, with its size, the box of its letters, and whether it is cut. */
function linesOfText() {
  const lines = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    const text = node.textContent.trim();
    const isSeen = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    if (!text || !isSeen || element.closest(".unseen, title, script, style")) continue;
    const matrix = element instanceof SVGTextElement ? element.getScreenCTM() : new DOMMatrix();
    const size = parseFloat(getComputedStyle(element).fontSize) * Math.hypot(matrix.a, matrix.b);
    const clips = [new DOMRect(0, 0, innerWidth, innerHeight)];
    for (let outer = element; outer !== document.body; outer = outer.parentElement)
      if (getComputedStyle(outer).overflow !== "visible") clips.push(outer.getBoundingClientRect());
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const { x, y, width, height } of range.getClientRects()) {
      // A line's box is higher than its letters, which reach 0.42 of their size to each side.
      const isUpright = Math.abs(matrix.b) > Math.abs(matrix.a);
      const across = isUpright ? 0.42 * size : width / 2;
      const down = isUpright ? height / 2 : 0.42 * size;
      const [middleX, middleY] = [x + width / 2, y + height / 2];
      const box = {
        left: middleX - across,
        right: middleX + across,
        top: middleY - down,
        bottom: middleY + down,
      };
      const isInside = (clip) =>
        box.left >= clip.left - 0.5 &&
        box.right <= clip.right + 0.5 &&
        box.top >= clip.top - 0.5 &&
        box.bottom <= clip.bottom + 0.5;
      lines.push({ text, size, box, isCut: text.includes("…") || !clips.every(isInside) });
    }
  }
  const nodes = [
    ...document.querySelectorAll(".graph :is(.bidder, .item) .shape:not(.copy), .graph .cross"),
  ];
  return { lines, shapes: nodes.map((node) => node.getBoundingClientRect().toJSON()) };
}

const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;

/** All that is wrong with a slide's text: under `least` pixels, cut, or printed over something. */
export async function faultsOfText(slide: Frame | Page, least: number) {
  const { lines, shapes } = await slide.evaluate(linesOfText);
  const faults = lines.length === 0 ? ["there is no text"] : [];
  for (const [index, { text, size, box, isCut }] of lines.entries()) {
    if (size < least)
      faults.push(`“${text}” has ${size.toFixed(1)} px, and needs ${least.toFixed(1)}`);
    if (isCut) faults.push(`“${text}” is cut`);
    if (shapes.some((shape) => overlap(box, shape))) faults.push(`“${text}” lies on a node`);
    for (const other of lines.slice(0, index))
      if (overlap(box, other.box)) faults.push(`“${text}” lies on “${other.text}”`);
  }
  return faults;
}
