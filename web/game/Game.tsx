import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Engine } from "../engine/Engine";
import type { Run } from "../engine/runs";
import type { BidId, Edit, GameView, SceneView } from "../generated/types";
import { Notice } from "../state/Notice";
import { Session } from "../state/Session";
import { useSession } from "../state/useSession";
import { asTyped, freshSeed } from "../engine/edits";
import { Problem } from "../ui/Problem";
import { Result } from "./Result";
import { Turn } from "./Turn";
import "./game.css";

type Choices = (BidId | null)[];

/** A new order, and for a generated instance new weights too, so that nothing is known. */
function reshuffle({ recipe }: SceneView): Edit {
  if (!recipe) return { "set-seed": freshSeed() };
  const values = asTyped(recipe.values);
  return { generate: { ...recipe, values, valuation: null, seed: freshSeed() } };
}

/** The user's steps as a run that the stage can show. */
function asRun(theirs: Run, { steps }: GameView): Run {
  return { ...theirs, sample: 0, preamble: { kind: "none" }, setAside: [], steps, closing: "" };
}

function Round({ session }: { session: Session }): JSX.Element | null {
  const [game, setGame] = useState<[GameView, Choices] | null>(null);
  const play = async (choices: Choices, skips = false): Promise<void> => {
    const view = await session.engine.main.call("game", session.draft.value, choices);
    if (skips && view.choices?.includes(true) === false) return play([...choices, null], true);
    setGame([view, choices]);
  };
  const attempt = (work: Promise<void>): void =>
    void work.catch((thrown) => session.complain(thrown));
  const deal = (): void => {
    setGame(null);
    attempt(session.work.edit(reshuffle(session.scene.value)).then(() => play([])));
  };
  useEffect(deal, [session]);
  const [theirs] = session.runs.value;
  if (!game || !theirs) return null;
  const [view, choices] = game;
  const own = asRun(theirs, view);
  if (!view.choices) return <Result {...{ session, own, theirs }} onAgain={deal} />;
  return (
    <Turn
      {...{ session, own }}
      open={view.choices}
      onChoose={(bid) => attempt(play([...choices, bid]))}
      onSkip={() => attempt(play([...choices, null], true))}
    />
  );
}

/** The user decides each arrival with the future hidden. It has its own session, and changes no draft. */
export default function Game({
  engine,
  draft,
  onClose,
}: {
  engine: Engine;
  draft: string;
  onClose: () => void;
}): JSX.Element {
  const { session, problem } = useSession(async () => ({
    session: await Session.open(engine, { draft }),
  }));
  return (
    <main class="game figure">
      <div class="toolbar">
        <h2>Play it yourself</h2>
        <p class="aside">
          Accept a bid or pass. You cannot see who is still to come, and you cannot take anything
          back.
        </p>
        <button type="button" onClick={onClose}>
          Leave the game
        </button>
      </div>
      <Problem message={problem} />
      {session && <Round session={session} />}
      {session && <Notice session={session} />}
    </main>
  );
}
