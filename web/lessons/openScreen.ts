import type { Engine } from "../engine/Engine";
import { Rewinder } from "../state/Rewinder";
import { Session } from "../state/Session";
import { FRESH_REWIND } from "../state/activity";
import { END, PHASES } from "../state/timeline";
import { Facts } from "./facts";
import type { Screen } from "./types";

/** A screen with its scene on a stage. */
export interface OpenScreen {
  screen: Screen;
  session: Session;
  /** Its text, with the engine's numbers. */
  paragraphs: string[];
  /** The stop of its run that its text is about. */
  firstStop: number;
  rewinder: Rewinder | null;
}

async function factsOf(session: Session): Promise<Facts> {
  await session.finish();
  const runs = session.runs.value;
  // Some scenes are too large for an exact average. Their screens do not mention one.
  const exact = runs.map((_, side) =>
    session.engine.main.call("exact", session.draft.value, side).catch(() => null),
  );
  const optimum = session.optimum.value;
  return new Facts({ scene: session.scene.value, runs, optimum, exact: await Promise.all(exact) });
}

async function setUp(session: Session, screen: Screen): Promise<OpenScreen> {
  const { playback, work } = session;
  for (const edit of screen.edits ?? []) {
    const refusal = await work.edit(edit);
    if (refusal) throw new Error(refusal.message);
  }
  if (screen.at === "end") playback.seek(END);
  else if (screen.at) {
    const [step, phase] = screen.at;
    playback.seek((step - 1) * PHASES + phase);
  }
  playback.asks.value = screen.asks ?? false;
  session.picked.value = screen.picked ?? null;
  session.remark.value = null;
  const { part, ...choices } = screen.rewind ?? {};
  const rewinder = screen.rewind ? new Rewinder(session, part) : null;
  if (rewinder) session.setPage({ rewind: { ...FRESH_REWIND, ...choices } });
  const [facts] = await Promise.all([factsOf(session), rewinder?.ask()]);
  const paragraphs = screen.text(facts);
  return { screen, session, paragraphs, firstStop: playback.index.value, rewinder };
}

export async function openScreen(engine: Engine, screen: Screen): Promise<OpenScreen> {
  const session = await Session.open(engine, { example: screen.example });
  return setUp(session, screen).catch((thrown) => {
    session.close();
    throw thrown;
  });
}

/** In an embed, a screen about one arrival ends with that arrival. */
export function lastArrivalOf({ at, playsOn }: Screen): number | undefined {
  return Array.isArray(at) && !playsOn ? at[0] : undefined;
}
