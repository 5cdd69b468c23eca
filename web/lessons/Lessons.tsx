import { ArrowLeft, ArrowRight } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { lessonQuery, place } from "../app/place";
import type { Engine } from "../engine/Engine";
import { addressOf } from "../share/address";
import { List } from "./List";
import { ScreenView } from "./ScreenView";
import { LESSONS, LIST, PLACES } from "./course";
import "./lessons.css";

interface Props {
  engine: Engine;
  isEmbed?: boolean;
  /** Takes a screen's scene to the playground. */
  onOpen?: (draft: string) => void;
}

export default function Lessons({ engine, isEmbed, onOpen }: Props): JSX.Element {
  const lesson = LESSONS.find(({ id }) => id === place.value?.lesson);
  const index = Math.min(place.value?.screen ?? 0, (lesson?.screens.length ?? 1) - 1);
  const [screen, next] = [lesson?.screens[index], useRef<HTMLButtonElement>(null)];
  useLayoutEffect(() => {
    if (isEmbed) return;
    scrollTo(0, 0);
    if (document.activeElement === document.body) next.current?.focus({ preventScroll: true });
  }, [screen]);
  if (!lesson || !screen) return <List />;

  const at = PLACES.findIndex((other) => other.lesson === lesson.id && other.screen === index);
  const isLast = index === lesson.screens.length - 1;
  return (
    <main class={`lesson ${isEmbed ? "framed" : ""}`}>
      {isEmbed && <h1 class="unseen">{lesson.title}</h1>}
      <p class="crumbs">
        Lesson {LESSONS.indexOf(lesson) + 1}: {lesson.title} · {index + 1} of{" "}
        {lesson.screens.length}
      </p>
      <ScreenView key={at} {...{ engine, screen, onOpen }}>
        {isEmbed && (
          <a href={addressOf(lessonQuery() ?? {}, "")} target="_blank" rel="noopener">
            Open in Arrivals
          </a>
        )}
      </ScreenView>
      <nav class="turns" aria-label="Screens">
        <button type="button" onClick={() => (place.value = PLACES[at - 1] ?? LIST)}>
          <ArrowLeft aria-hidden /> Previous
        </button>
        <button
          type="button"
          class="primary"
          ref={next}
          onClick={() => (place.value = PLACES[at + 1] ?? LIST)}
        >
          {at === PLACES.length - 1 ? "Finish" : isLast ? "Next lesson" : "Next"}{" "}
          <ArrowRight aria-hidden />
        </button>
      </nav>
    </main>
  );
}
