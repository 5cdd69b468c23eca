import type { JSX } from "preact";
import { wrap } from "../ui/text";

const LEADING = 1.25;

/** The height of `text` in lines no wider than `width`. */
export function wrappedHeight(text: string, size: number, width: number): number {
  return wrap(text, size, width).length * LEADING * size;
}

interface Props {
  text: string;
  /** Where the lines are anchored, and their top. */
  x: number;
  y: number;
  width: number;
  size: number;
  class?: string;
}

/** A few lines of text in a picture. */
export function Wrapped({ text, x, y, width, size, class: name }: Props): JSX.Element {
  return (
    <>
      {wrap(text, size, width).map((line, row) => (
        <text class={name} x={x} y={y + (row + 0.5) * LEADING * size} font-size={size}>
          {line}
        </text>
      ))}
    </>
  );
}
