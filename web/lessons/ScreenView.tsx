import type { ComponentChildren, FunctionComponent, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Engine } from "../engine/Engine";
import type { View } from "../generated/types";
import { END, PHASES } from "../state/timeline";
import { Notice } from "../state/Notice";
import type { Session } from "../state/Session";
import { useSession } from "../state/useSession";
import { Problem } from "../ui/Problem";
import { Prose } from "./Prose";
import { factsOf } from "./facts";
import type { Facts, Screen } from "./types";

/** What a lesson takes from the rest of the page. */
export interface Surroundings {
  engine: Engine;
  /** Draws a screen's run or its plot. */
  Figure: FunctionComponent<{ session: Session; screen: Screen }>;
  /** Takes a screen's scene to the playground, as it is being looked at. */
  onOpen?: (draft: string, view: View) => void;
}

interface Props extends Surroundings {
  screen: Screen;
  /** Under the text. */
  children: ComponentChildren;
}

/** The text of a screen beside its live figure. */
export function ScreenView({ engine, Figure, screen, onOpen, children }: Props): JSX.Element {
  const [facts, setFacts] = useState<Facts | null>(null);
  const { session, problem } = useSession(engine, { example: screen.example }, async (opened) => {
    const { playback } = opened;
    for (const edit of screen.edits ?? [])
      opened.report(Promise.resolve(await opened.work.edit(edit)));
    if (screen.at)
      playback.seek(screen.at === "end" ? END : (screen.at[0] - 1) * PHASES + screen.at[1]);
    playback.asks.value = screen.asks ?? false;
    opened.picked.value = screen.picked ?? null;
    opened.remark.value = null;
    setFacts(await factsOf(opened));
  });
  return (
    <>
      <div
        class="prose"
        tabIndex={0}
        role="group"
        aria-label="Text of the lesson"
        aria-live="polite"
      >
        <h2>{screen.title}</h2>
        <Problem message={problem} />
        {facts && screen.text(facts).map((text) => <Prose text={text} />)}
        {session && onOpen && (
          <button
            type="button"
            class="link"
            onClick={() => onOpen(session.draft.value, session.view.value)}
          >
            Open this instance in the playground
          </button>
        )}
        {children}
      </div>
      <section class="figure" aria-label="Figure">
        {session && <Figure {...{ session, screen }} />}
      </section>
      {session && <Notice session={session} />}
    </>
  );
}
