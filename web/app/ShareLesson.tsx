import type { ComponentProps, JSX } from "preact";
import { figureAt } from "../lessons/course";
import ShareDialog from "../share/ShareDialog";
import { type Place, lessonQuery } from "../state/place";

/** Share for a place in the lessons. It is fetched by itself, since it needs all their screens. */
export default function ShareLesson({
  place,
  ...props
}: ComponentProps<typeof ShareDialog> & { place: Place }): JSX.Element {
  return <ShareDialog {...props} lesson={lessonQuery(place)} figure={figureAt(place)} />;
}
