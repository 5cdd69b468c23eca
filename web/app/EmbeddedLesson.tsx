import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Engine } from "../engine/Engine";
import type { Place } from "../state/place";
import { Lessons } from "./pages";

/** The lessons in a frame, which must leave the history of its host alone. */
export function EmbeddedLesson({ engine, first }: { engine: Engine; first: Place }): JSX.Element {
  const [place, setPlace] = useState(first);
  return <Lessons {...{ engine, place }} onGo={setPlace} isEmbed />;
}
