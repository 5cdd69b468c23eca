import type { Session } from "../../state/Session";
import { rewindIn } from "../../state/activity";
import type { Choices } from "../../state/stops";
import { RewindSlides } from "./RewindSlides";
import { RunSlides } from "./RunSlides";
import type { Slides } from "./Slides";

/** Those of Rewind if the session is there, and else the chosen ones of its runs. */
export async function slidesOf(
  session: Session,
  choices: Choices,
  signal = new AbortController().signal,
): Promise<Slides> {
  const rewind = rewindIn(session.activity.value);
  if (!rewind) return new RunSlides(session, choices);
  const story = await session.engine.compute(signal, "rewind", session.draft.value, rewind, null);
  return new RewindSlides(session, story, choices.slide);
}
