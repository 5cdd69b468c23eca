// What the slides of a run and those of Rewind have in common.

import { INK, MUTED } from "../../figure/colours";
import { LEADING, LEAST_TEXT, type Slide, type TextBox } from "../../figure/slide";
import type { View } from "../../generated/types";
import { formatCount } from "../../ui/format";
import type { Box } from "../../ui/geometry";
import { fitText, wrap } from "../../ui/text";
import { TITLE_SIZE } from "./layout";

/** The most slides in one export or printout. */
export const MOST_SLIDES = 500;

/** A sequence of slides, each of which is drawn when it is asked for. */
export interface Slides {
  readonly title: string;
  readonly count: number;
  at(index: number): Slide;
  /** What a link to a slide's stop holds. */
  viewAt(index: number): View;
}

/** Refuses more slides than the limit. */
export function checkCount({ count }: Slides): void {
  if (count > MOST_SLIDES)
    throw new Error(
      `that is ${formatCount(count)} slides, and the limit is ${formatCount(MOST_SLIDES)}; choose a quicker pace or fewer steps`,
    );
}

/** As much of `text` as the box holds. */
export function label(box: Box, text: string, look: Partial<TextBox>): TextBox {
  const size = look.size ?? LEAST_TEXT;
  const room = Math.max(1, Math.round(box.height / (LEADING * size)));
  const lines = wrap(text, size, box.width);
  const rest = fitText(lines.slice(room - 1).join(" "), size, box.width - 1);
  const shown = lines.length > room ? [...lines.slice(0, room - 1), rest].join(" ") : text;
  return { role: "label", colour: MUTED, ...box, ...look, size, text: shown };
}

export function titleIn(box: Box, title: string): TextBox {
  return label(box, title, { role: "title", size: TITLE_SIZE, colour: INK, isBold: true });
}
