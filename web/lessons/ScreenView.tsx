import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Engine } from "../engine/Engine";
import LonePlot from "../lab/LonePlot";
import { firstExperiment } from "../lab/studies";
import { Deck } from "../player/Deck";
import { Panels } from "../player/Panel";
import { playerKeys } from "../player/keys";
import { END, PHASES } from "../player/timeline";
import { Notice } from "../session/Notice";
import type { Session } from "../session/Session";
import { useSession } from "../session/useSession";
import { Problem } from "../ui/Problem";
import { useWindowEvent } from "../ui/hooks";
import { Prose } from "./Prose";
import { factsOf } from "./facts";
import type { Facts, Screen } from "./types";

function Live({ session, screen }: { session: Session; screen: Screen }): JSX.Element {
  useWindowEvent("keydown", (event) => screen.plot || playerKeys(session.player, event));
  if (screen.plot) {
    const [experiment, plot] = screen.plot;
    return (
      <LonePlot
        session={session}
        experiment={{ ...firstExperiment(experiment.study)[0], ...experiment }}
        plot={plot}
        only={screen.only}
      />
    );
  }
  return (
    <>
      <Panels session={session} editor={null} />
      <Deck session={session} />
    </>
  );
}

interface Props {
  engine: Engine;
  screen: Screen;
  onOpen?: (draft: string) => void;
  /** Under the text. */
  children: ComponentChildren;
}

/** The text of a screen beside its live figure. */
export function ScreenView({ engine, screen, onOpen, children }: Props): JSX.Element {
  const [facts, setFacts] = useState<Facts | null>(null);
  const { session, problem } = useSession(engine, { example: screen.example }, async (opened) => {
    const { player } = opened;
    for (const edit of screen.edits ?? []) opened.report(Promise.resolve(await opened.edit(edit)));
    if (screen.at)
      player.seek(screen.at === "end" ? END : (screen.at[0] - 1) * PHASES + screen.at[1]);
    player.asks.value = screen.asks ?? false;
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
          <button type="button" class="link" onClick={() => onOpen(session.draft.value)}>
            Open this instance in the playground
          </button>
        )}
        {children}
      </div>
      <section class="figure" aria-label="Figure">
        {session && <Live {...{ session, screen }} />}
      </section>
      {session && <Notice session={session} />}
    </>
  );
}
