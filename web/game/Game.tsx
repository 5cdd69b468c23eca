import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { freshSeed } from "../engine/edits";
import type { Run } from "../engine/runs";
import type { GameMove, GameView } from "../generated/types";
import { Notice } from "../state/Notice";
import { Session } from "../state/Session";
import { useSession } from "../state/useSession";
import { PageBar } from "../ui/PageBar";
import { Problem } from "../ui/Problem";
import { Toggle } from "../ui/Toggle";
import { Result, type Score } from "./Result";
import { Turn } from "./Turn";
import "./game.css";

/** The user's steps as a run that the stage can show. */
function asRun(theirs: Run, { steps }: GameView): Run {
  return { ...theirs, sample: 0, preamble: { kind: "none" }, setAside: [], steps, closing: "" };
}

interface RoundProps {
  base: Session;
  deals: boolean;
  /** Of the rounds before. */
  scores: Score[];
  onScored: (scores: Score[]) => void;
  onAgain: (scores: Score[]) => void;
}

/** It has its own session, and changes no draft. */
function Round({ base, deals, scores, onScored, onAgain }: RoundProps): JSX.Element {
  const { session, problem } = useSession(async () => {
    const { engine } = base;
    const draft = await engine.full.call("round", base.draft.value, Number(freshSeed()), deals);
    return { session: await Session.open(engine, { draft }) };
  });
  const [game, setGame] = useState<GameView | null>(null);
  const play = (move: GameMove | null): void => {
    void session?.engine.full
      .call("game", session.draft.value, game?.choices ?? [], move)
      .then(setGame, (thrown) => session.complain(thrown));
  };
  useEffect(() => play(null), [session]);
  if (!session) return <Problem message={problem} />;
  const [theirs] = session.runs.value;
  const yours = theirs && game && asRun(theirs, game);
  return (
    <>
      {yours &&
        (game.offers ? (
          <Turn {...{ session, yours }} offers={game.offers} onMove={play} />
        ) : (
          <Result {...{ session, yours, theirs, scores, onScored, onAgain }} />
        ))}
      <Notice session={session} />
    </>
  );
}

function isScore(value: unknown): value is Score {
  const { yours, theirs } = { ...(value as Partial<Score>) };
  return Number.isFinite(yours) && Number.isFinite(theirs);
}

/** The scores from before a reload, if they are of the same game. */
function keptScores({ memory }: Session, game: string): Score[] {
  const kept = memory?.take("game");
  return kept?.game === game && Array.isArray(kept.scores) ? kept.scores.filter(isScore) : [];
}

function Rounds({ base, deals }: Pick<RoundProps, "base" | "deals">): JSX.Element {
  const { fingerprint, algorithm } = base.scene.value;
  const game = [fingerprint, algorithm, deals].join(" ");
  const [{ round, scores }, setPast] = useState(() => ({
    round: 0,
    scores: keptScores(base, game),
  }));
  // Leaving the game ends its averages. A reload runs no clean-up.
  useLayoutEffect(() => () => base.memory?.forget("game"), []);
  return (
    <Round
      key={round}
      {...{ base, deals, scores }}
      onScored={(all) => base.memory?.keep("game", { game, scores: all })}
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
          onChange={(game) => session.setPage({ game })}
        />
      </PageBar>
      <Rounds key={deals} base={session} deals={deals} />
    </main>
  );
}
