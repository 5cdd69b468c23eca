import { ArrowLeft, ArrowRight } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LESSON_LIST, type Place, lessonQuery } from "../state/place";
import { addressOf } from "../state/address";
import { List } from "./List";
import { ScreenView, type Surroundings } from "./ScreenView";
import { LESSONS, PLACES } from "./course";
import "./lessons.css";

export interface LessonsProps extends Surroundings {
  place: Place;
  onGo: (place: Place) => void;
  isEmbed?: boolean;
}

export function Lessons({ place, onGo, isEmbed, ...surroundings }: LessonsProps): JSX.Element {
  const lesson = LESSONS.find(({ id }) => id === place.lesson);
  const index = Math.min(place.screen, (lesson?.screens.length ?? 1) - 1);
  const screen = lesson?.screens[index];
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (isEmbed) return;
    scrollTo(0, 0);
    if (document.activeElement === document.body) next.current?.focus({ preventScroll: true });
  }, [screen]);
  if (!lesson || !screen) return <List onGo={onGo} />;

  const at = PLACES.findIndex((other) => other.lesson === lesson.id && other.screen === index);
  const isLast = index === lesson.screens.length - 1;
  return (
    <main class={`lesson ${isEmbed ? "framed" : ""}`}>
      {isEmbed && <h1 class="unseen">{lesson.title}</h1>}
      <p class="crumbs">
        Lesson {LESSONS.indexOf(lesson) + 1}: {lesson.title} · {index + 1} of{" "}
        {lesson.screens.length}
      </p>
      <ScreenView key={at} {...surroundings} screen={screen}>
        {isEmbed && (
          <a href={addressOf(lessonQuery(place), "")} target="_blank" rel="noopener">
            Open in Arrivals
          </a>
        )}
      </ScreenView>
      <nav class="turns" aria-label="Screens">
        <button type="button" onClick={() => onGo(PLACES[at - 1] ?? LESSON_LIST)}>
          <ArrowLeft aria-hidden /> Previous
        </button>
        <button
          type="button"
          class="primary"
          ref={next}
          onClick={() => onGo(PLACES[at + 1] ?? LESSON_LIST)}
        >
          {at === PLACES.length - 1 ? "Finish" : isLast ? "Next lesson" : "Next"}{" "}
          <ArrowRight aria-hidden />
        </button>
      </nav>
    </main>
  );
}
