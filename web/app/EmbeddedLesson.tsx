import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { FullPage } from "../embed/FullPage";
import { HostConnection } from "../embed/HostConnection";
import type { Engine } from "../engine/Engine";
import { Lessons } from "../lessons/Lessons";
import { ScreenView } from "../lessons/ScreenView";
import type { Still } from "../reveal/messages";
import { addressOf, options } from "../state/address";
import { type Place, lessonQuery } from "../state/place";
import { FramedLesson } from "./FramedLesson";
import { ScreenFigure } from "./ScreenFigure";

async function stillsOf({ screens }: FramedLesson): Promise<Still[]> {
  const { stillsOfScreen } = await import("./stills");
  const stills = [];
  for (const screen of screens.value ?? [])
    stills.push(...(await stillsOfScreen(screen, screen.place)));
  if (stills.length === 0) throw new Error("its address names no lesson");
  return stills;
}

/** A lesson in a frame. It leaves the browser's history to its host. */
export default function EmbeddedLesson({
  engine,
  first,
}: {
  engine: Engine;
  first: Place;
}): JSX.Element {
  const [lesson] = useState(() => new FramedLesson(engine, !options.has("screen")));
  useLayoutEffect(() => {
    lesson.go(first);
    new HostConnection({ stops: lesson.stops, stills: () => stillsOf(lesson) });
  }, []);
  const place = lesson.place.value ?? first;
  const opened = lesson.screen.value;
  const problem = lesson.problem.value;
  const figure = opened && <ScreenFigure {...opened} hidesTheory={!opened.showsTheory.value} />;
  return (
    <Lessons
      isEmbed
      place={place}
      onGo={(to) => lesson.go(to)}
      view={(screen, proofs) => (
        <ScreenView {...opened} {...{ screen, figure, problem, proofs }}>
          <FullPage address={addressOf(lessonQuery(place), "")} />
        </ScreenView>
      )}
    />
  );
}
