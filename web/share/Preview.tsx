import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { paint } from "../figure/png";
import { flatten, narrationOn } from "../figure/slide";
import type { Slides } from "../stage/slides/Slides";
import { slidesOf } from "../stage/slides/slidesOf";
import type { Session } from "../state/Session";
import type { Choices } from "../state/stops";
import { IconButton } from "../ui/IconButton";
import { formatCount } from "../ui/format";

/** The slides that the choices give, one at a time. */
export function Preview({ session, choices }: { session: Session; choices: Choices }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isComputed = session.playback.isComputed.value;
  const asked = JSON.stringify([choices, isComputed]);
  const [made, setMade] = useState<{ slides: Slides; asked: string } | null>(null);
  const slides = made?.slides;
  const [wanted, setWanted] = useState(0);
  // Laying out draws off the stage, which cannot be done in the middle of this component's drawing.
  useEffect(() => {
    const job = new AbortController();
    slidesOf(session, choices, job.signal).then(
      (laidOut) => setMade({ slides: laidOut, asked }),
      (thrown) => session.complain(thrown),
    );
    return () => job.abort();
  }, [asked, session.optimum.value]);
  const count = slides?.count ?? 1;
  const index = Math.min(wanted, count - 1);
  useEffect(() => {
    if (!slides || !canvas.current) return;
    const slide = slides.at(index);
    paint(canvas.current, flatten(slide), 1.5);
    canvas.current.ariaLabel = `Preview: ${narrationOn(slide)}`;
  }, [slides, index]);
  return (
    <div class="preview" aria-busy={made?.asked !== asked || !isComputed}>
      <canvas ref={canvas} role="img" aria-label="Preview" />
      <div class="row">
        <IconButton
          icon={ChevronLeft}
          class="quiet"
          label="Previous slide"
          repeats
          inactive={index === 0}
          onClick={() => setWanted(index - 1)}
        />
        <input
          type="range"
          aria-label="Slide in the preview"
          min={1}
          max={count}
          value={index + 1}
          onInput={(event) => setWanted(event.currentTarget.valueAsNumber - 1)}
        />
        <IconButton
          icon={ChevronRight}
          class="quiet"
          label="Next slide"
          repeats
          inactive={index === count - 1}
          onClick={() => setWanted(index + 1)}
        />
        <span data-testid="slide-count">
          {formatCount(index + 1)} of {formatCount(count)}
          {!isComputed && " so far"}
        </span>
      </div>
    </div>
  );
}
