import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { clamp } from "./geometry";
import { useSize } from "./hooks";
import { rootFontSize, textWidth } from "./text";
import "./slide.css";

/** The size of a sentence that has room, and the padding beside it, in rem. */
const LARGEST = 1.4;
const PADDING = 1;

/** The one sentence of a slide. A long one gets smaller, and only then takes a second line. */
export function Sentence({
  text,
  largest = LARGEST,
}: {
  text: string;
  largest?: number;
}): JSX.Element {
  const box = useRef<HTMLParagraphElement>(null);
  const room = (useSize(box)?.width ?? Infinity) / rootFontSize() - PADDING;
  const fontSize = `${clamp(room / textWidth(text, 1), 1, largest)}rem`;
  return (
    <p ref={box} class="slide-sentence" role="status" data-testid="narration" style={{ fontSize }}>
      {text}
    </p>
  );
}
