// The figure of one moment of a session: each run's picture, with its sentence and its numbers.

import { scoresOf, titleOf } from "../state/narration";
import type { Session } from "../state/Session";
import { rewindIn } from "../state/activity";
import { WHOLE_RUN } from "../state/stops";
import { MUTED } from "../figure/colours";
import { flatten } from "../figure/slide";
import { slidesOf } from "../stage/slides/slidesOf";
import { still } from "../stage/still";
import { wrap } from "../ui/text";
import { type Figure, type Shape, moved, text } from "../figure/shapes";

const SIZE = { width: 860, height: 470 };
const SENTENCE_SIZE = 17;
const LINE_HEIGHT = 22;
const MARGIN = 12;

export async function stepFigure(session: Session): Promise<Figure> {
  const rewind = rewindIn(session.activity.value);
  if (rewind) {
    const slides = await slidesOf(session, WHOLE_RUN);
    return flatten(slides.at(Math.min(rewind.stop, slides.count - 1)));
  }
  const scene = session.scene.value;
  const optimum = session.optimum.value;
  const whole: Figure = { width: 0, height: 0, shapes: [] };
  for (const [side, frame] of session.playback.frames.value.entries()) {
    const run = session.runs.value[side];
    if (!run) continue;
    const overlay = session.overlayAt(frame);
    const picture = still(session, { scene, run, frame, overlay }, SIZE);

    const numbers = [titleOf(scene, run), ...scoresOf(frame, optimum)];
    // TeX's fonts are wider than the page's.
    const lines = wrap(frame.sentence, SENTENCE_SIZE, (picture.width - 2 * MARGIN) / 1.06);
    const caption: Shape[] = [
      text(numbers.filter(Boolean).join(" · "), MARGIN, picture.height + 12, 14, {
        isBold: true,
        colour: MUTED,
      }),
      ...lines.map((line, row) =>
        text(line, MARGIN, picture.height + 36 + LINE_HEIGHT * row, SENTENCE_SIZE),
      ),
    ];
    whole.shapes = whole.shapes.concat(
      [...picture.shapes, ...caption].map((shape) => moved(shape, whole.width, 0)),
    );
    whole.width += picture.width;
    whole.height = Math.max(whole.height, picture.height + 32 + LINE_HEIGHT * lines.length);
  }
  return whole;
}
