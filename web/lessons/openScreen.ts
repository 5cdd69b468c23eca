import type { Engine } from "../engine/Engine";
import { Session } from "../state/Session";
import { END, PHASES } from "../state/timeline";
import { factsOf } from "./facts";
import type { Facts, Screen } from "./types";

/** A screen with its scene on a stage. */
export interface OpenScreen {
  screen: Screen;
  session: Session;
  facts: Facts;
  /** The stop of its run that its text is about. */
  firstStop: number;
}

export async function openScreen(engine: Engine, screen: Screen): Promise<OpenScreen> {
  const session = await Session.open(engine, { example: screen.example });
  const { playback, work } = session;
  for (const edit of screen.edits ?? []) session.report(Promise.resolve(await work.edit(edit)));
  if (screen.at)
    playback.seek(screen.at === "end" ? END : (screen.at[0] - 1) * PHASES + screen.at[1]);
  playback.asks.value = screen.asks ?? false;
  session.picked.value = screen.picked ?? null;
  session.remark.value = null;
  const facts = await factsOf(session);
  return { screen, session, facts, firstStop: playback.index.value };
}
