import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { asTyped, freshSeed } from "../engine/edits";
import type { Run } from "../engine/runs";
import type { BidId, Edit, GameView, SceneView } from "../generated/types";
import { Notice } from "../state/Notice";
import { Session } from "../state/Session";
import { useSession } from "../state/useSession";
import { PageBar } from "../ui/PageBar";
import { Problem } from "../ui/Problem";
import { Toggle } from "../ui/Toggle";
import { Result, type Score } from "./Result";
import { Turn } from "./Turn";
import "./game.css";

type Choices = (BidId | null)[];

/** A new order, and for a generated instance a new one of its kind. */
function reshuffle({ recipe }: SceneView): Edit {
  if (!recipe) return { "set-seed": freshSeed() };
  const values = asTyped(recipe.values);
  return { generate: { ...recipe, values, valuation: null, seed: freshSeed() } };
}

/** The draft of a round on the user's scene. */
async function nextRound({ engine, draft, scene }: Session, deals: boolean): Promise<string> {
  const shuffled = await engine.full.call("edit", draft.value, reshuffle(scene.value));
  return deals ? engine.full.call("deal", shuffled.draft, Number(freshSeed())) : shuffled.draft;
}

/** The user's steps as a run that the stage can show. */
function asRun(theirs: Run, { steps }: GameView): Run {
  return { ...theirs, sample: 0, preamble: { kind: "none" }, setAside: [], steps, closing: "" };
}

interface RoundProps {
  base: Session;
  deals: boolean;
  /** Of the rounds before. */
  scores: Score[];
  onAgain: (scores: Score[]) => void;
}

/** It has its own session, and changes no draft. */
function Round({ base, deals, scores, onAgain }: RoundProps): JSX.Element {
  const { session, problem } = useSession(async () => ({
    session: await Session.open(base.engine, { draft: await nextRound(base, deals) }),
  }));
  const [game, setGame] = useState<[GameView, Choices] | null>(null);
  const play = (choices: Choices, skips = false): void =>
    void session?.engine.full.call("game", session.draft.value, choices).then(
      (view) =>
        skips && view.choices?.includes(true) === false
          ? play([...choices, null], true)
          : setGame([view, choices]),
      (thrown) => session.complain(thrown),
    );
  useEffect(() => play([]), [session]);
  if (!session) return <Problem message={problem} />;
  const [theirs] = session.runs.value;
  const [view, choices = []] = game ?? [];
  const own = theirs && view && asRun(theirs, view);
  return (
    <>
      {own &&
        (view.choices ? (
          <Turn
            {...{ session, own }}
            open={view.choices}
            onChoose={(bid) => play([...choices, bid])}
            onSkip={() => play([...choices, null], true)}
          />
        ) : (
          <Result {...{ session, own, theirs, scores, onAgain }} />
        ))}
      <Notice session={session} />
    </>
  );
}

function Rounds({ base, deals }: Pick<RoundProps, "base" | "deals">): JSX.Element {
  const [{ round, scores }, setPast] = useState({ round: 0, scores: [] as Score[] });
  return (
    <Round
      key={round}
      {...{ base, deals, scores }}
      onAgain={(all) => setPast({ round: round + 1, scores: all })}
    />
  );
}

interface Props {
  session: Session;
  /** Whether each round has weights that the player has not seen. */
  deals: boolean;
  onClose?: () => void;
}

/** The user decides each arrival with the future hidden. */
export default function Game({ session, deals, onClose }: Props): JSX.Element {
  return (
    <main class="activity game figure">
      <PageBar
        title="Play it yourself"
        about="Accept a bid or pass. You cannot see who is still to come, and you cannot take anything back."
        leave="Leave the game"
        onLeave={onClose}
      >
        <Toggle
          label="Deal new weights"
          isOn={deals}
          onChange={(game) => (session.activity.value = { game })}
        />
      </PageBar>
      <Rounds key={deals} base={session} deals={deals} />
    </main>
  );
}
