// The figure of one moment of a session: each run's picture, with its sentence and its numbers.

import { algorithmOf } from "../engine/runs";
import { frameAt } from "../state/frame";
import type { Session } from "../state/Session";
import { PICTURES, pictureOf } from "../stage/Stage";
import { matrixFigure } from "../stage/matrix/figure";
import { textWidth } from "../stage/text";
import { formatNumber, formatOptimum } from "../ui/format";
import { type Figure, type Shape, moved, text } from "../figure/shapes";
import { offstage } from "../figure/offstage";

const SIZE = { width: 860, height: 470 };
const SENTENCE_SIZE = 17;
const MARGIN = 12;

function wrap(sentence: string, room: number): string[] {
  const lines = [""];
  for (const word of sentence.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    // TeX's fonts are wider than the page's.
    if (textWidth(longer, SENTENCE_SIZE) * 1.06 > room) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

/** `leastLines` keeps the figures of one run the same height. */
export function stepFigure(session: Session, position: number, leastLines = 1): Figure {
  const scene = session.scene.value;
  const optimum = session.optimum.value;
  const kind = pictureOf(session);
  const whole: Figure = { width: 0, height: 0, shapes: [] };
  for (const run of session.runs.value) {
    const frame = frameAt(run, position);
    const overlay = session.overlayAt(frame);
    const snapshot = { scene, run, frame, overlay };
    const Picture = PICTURES[kind];
    const picture =
      kind === "matrix"
        ? matrixFigure(snapshot, SIZE)
        : offstage(<Picture {...snapshot} session={session} size={SIZE} editing={null} />);

    const numbers = [
      algorithmOf(scene, run.algorithm)?.name,
      `online ${formatNumber(frame.value)}`,
      frame.localValue !== null && `local optimum ${formatNumber(frame.localValue)}`,
      optimum && `OPT ${formatOptimum(optimum)}`,
    ];
    const lines = wrap(frame.sentence, picture.width - 2 * MARGIN);
    const caption: Shape[] = [
      text(numbers.filter(Boolean).join(" · "), MARGIN, picture.height + 12, 14, {
        isBold: true,
        colour: "#5c616c",
      }),
      ...lines.map((line, at) => text(line, MARGIN, picture.height + 36 + 22 * at, SENTENCE_SIZE)),
    ];
    whole.shapes = whole.shapes.concat(
      [...picture.shapes, ...caption].map((shape) => moved(shape, whole.width, 0)),
    );
    whole.width += picture.width;
    whole.height = Math.max(
      whole.height,
      picture.height + 32 + 22 * Math.max(leastLines, lines.length),
    );
  }
  return whole;
}
