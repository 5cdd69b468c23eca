import { ArrowLeft, ArrowRight } from "lucide-preact";
import { type ComponentChildren, Fragment, type JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LESSON_LIST, type Place } from "../state/place";
import { List } from "./List";
import { LESSONS, PLACES, lookUp } from "./course";
import type { Proof, Screen } from "./types";
import "./lessons.css";

interface Props {
  place: Place;
  onGo: (place: Place) => void;
  isEmbed?: boolean;
  /** Draws a screen with its figure. */
  view: (screen: Screen, proofs: Proof[]) => ComponentChildren;
}

/** The list of lessons, or one screen with the way on and back. */
export function Lessons({ place, onGo, isEmbed, view }: Props): JSX.Element {
  const { lesson, index, screen } = lookUp(place);
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (isEmbed) return;
    scrollTo(0, 0);
    if (document.activeElement === document.body) next.current?.focus({ preventScroll: true });
  }, [screen]);
  if (!lesson || !screen) return <List onGo={onGo} />;

  const position = PLACES.findIndex(
    (candidate) => candidate.lesson === lesson.id && candidate.screen === index,
  );
  let nextLabel = "Next";
  if (position === PLACES.length - 1) nextLabel = "Finish";
  else if (index === lesson.screens.length - 1) nextLabel = "Next lesson";
  // Space plays and pauses the run even while Previous or Next has the focus, so it must not press them.
  const enterOnly = !isEmbed && {
    "data-enter-only": true,
    onKeyUp: (event: KeyboardEvent) => {
      if (event.key === " ") event.preventDefault();
    },
  };
  return (
    <main class={`lesson ${isEmbed ? "framed" : ""}`}>
      {isEmbed && <h1 class="unseen">{lesson.title}</h1>}
      <p class="crumbs">
        Lesson {LESSONS.indexOf(lesson) + 1}: {lesson.title} · {index + 1} of{" "}
        {lesson.screens.length}
      </p>
      <Fragment key={position}>{view(screen, lesson.proofs ?? [])}</Fragment>
      <nav class="turns" aria-label="Screens">
        <button
          type="button"
          data-repeats
          {...enterOnly}
          onClick={() => onGo(PLACES[position - 1] ?? LESSON_LIST)}
        >
          <ArrowLeft aria-hidden /> Previous
        </button>
        <button
          type="button"
          class="primary"
          ref={next}
          data-repeats
          {...enterOnly}
          onClick={() => onGo(PLACES[position + 1] ?? LESSON_LIST)}
        >
          {nextLabel} <ArrowRight aria-hidden />
        </button>
      </nav>
    </main>
  );
}
