import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { SceneView } from "../generated/types";
import { FORMULA_HEIGHT, Formula } from "../stage/rewind/Formula";
import { RewindPicture } from "../stage/rewind/RewindPicture";
import { leastHeight, rowCount } from "../stage/rewind/layout";
import { LEAST_UNITS } from "../stage/slides/scale";
import type { Rewinder } from "../state/Rewinder";
import { Problem } from "../ui/Problem";
import { type Size, clamp } from "../ui/geometry";
import { useSize } from "../ui/hooks";
import { rootFontSize } from "../ui/text";
import "./rewind.css";

/** A picture that would have to be smaller than this scrolls instead. */
const LEAST_SCALE = 0.7;

/** Pixels per unit: more where there is room to spare, and fewer until the picture fits. */
function scaleFor(scene: SceneView, rows: number, { width, height }: Size): number {
  const least = leastHeight(scene, rows) + FORMULA_HEIGHT;
  const roomy = clamp(Math.min(width / 720, height / (least + 16 * rows)), 1, 2);
  return clamp(Math.min(height / least, width / 440), LEAST_SCALE, roomy);
}

/** On a slide the smallest text takes 1rem or more. It gets less only so that nothing scrolls. */
function scaleOnSlide(scene: SceneView, rows: number, { width, height }: Size): number {
  const least = leastHeight(scene, rows) + FORMULA_HEIGHT;
  const roomy = Math.min(width / 720, height / (least + 24 * rows));
  return Math.min(Math.max(roomy, rootFontSize() / LEAST_UNITS), (height - 2) / least);
}

/** The picture of the present stop, over its arithmetic. */
export function RewindStage({
  rewinder,
  isOnSlide,
}: {
  rewinder: Rewinder;
  isOnSlide?: boolean;
}): JSX.Element {
  const pictureAndFormula = useRef<HTMLDivElement>(null);
  const box = useRef<HTMLDivElement>(null);
  const whole = useSize(pictureAndFormula);
  const room = useSize(box);
  const scene = rewinder.session.scene.value;
  const story = rewinder.story.value;
  const stop = rewinder.stop.value;
  const fit = isOnSlide ? scaleOnSlide : scaleFor;
  const scale = whole && story ? fit(scene, rowCount(scene, story), whole) : 1;
  const formulaScale = whole && whole.height > 300 && !isOnSlide ? Math.max(1, scale) : scale;
  // In a picture that scrolls, the bidder that the stop speaks of comes into view.
  useLayoutEffect(() => {
    const stage = box.current;
    const row = stage?.querySelector(".bidder:is(.arriving, .takes)")?.getBoundingClientRect();
    const view = stage?.getBoundingClientRect();
    if (row && view && (row.top < view.top || row.bottom > view.bottom))
      stage?.scrollBy(0, row.top - view.top - view.height / 2);
  }, [stop]);
  return (
    <div class="rewind-stage" ref={pictureAndFormula}>
      <div class="stage" ref={box} tabIndex={0} role="group" aria-label="Picture">
        <Problem message={rewinder.problem.value} />
        {room && story && stop && (
          <RewindPicture
            {...{ scene, story, stop, scale }}
            size={{ width: room.width / scale, height: (room.height - 1) / scale }}
            onGesture={(gesture) => void rewinder.ask(gesture)}
          />
        )}
      </div>
      {room && (
        <Formula
          terms={stop?.formula ?? []}
          width={room.width / formulaScale}
          scale={formulaScale}
        />
      )}
    </div>
  );
}
