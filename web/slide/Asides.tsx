// What a slide shows of the pseudocode, when it is asked for.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { LEAST_TEXT } from "../figure/slide";
import type { Line } from "../generated/types";
import { fitted } from "../stage/slides/asides";
import type { Frame } from "../state/frame";
import { useSize } from "../ui/hooks";
import { rootFontSize } from "../ui/text";
import "../player/beat.css";

interface Props {
  lines: Line[];
  frame: Frame;
}

/** The room that an exported line has for its number, which these have not. */
const NUMBERS = 14;

const isLit = ({ beats }: Line, { beat }: Frame): boolean =>
  beat !== null && beats.includes(beat.kind);

/** As many lines as fit beside the picture, with that of the beat lit. */
export function AllLines({ lines, frame }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const unit = rootFontSize() / LEAST_TEXT;
  const shown = size
    ? fitted(lines, { width: size.width / unit + NUMBERS, height: size.height / unit })
    : [];
  return (
    <div ref={box} class="slide-code" data-beat={frame.beat?.kind}>
      {shown.map((line) => (
        <p
          aria-current={isLit(line, frame) ? "step" : undefined}
          style={{ "--indent": line.indent }}
        >
          {line.text}
        </p>
      ))}
    </div>
  );
}

/** Only the line of the beat, for a slide with two runs. */
export function LitLine({ lines, frame }: Props): JSX.Element {
  const lit = lines.find((line) => isLit(line, frame));
  return (
    <div class="slide-code one-line" data-beat={frame.beat?.kind}>
      {lit && <p aria-current="step">{lit.text}</p>}
    </div>
  );
}
