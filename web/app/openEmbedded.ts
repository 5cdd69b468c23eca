// The scene of an embed: its source, under the options in its address.

import type { Engine } from "../engine/Engine";
import { Refused } from "../engine/refusal";
import type { Source } from "../engine/service";
import type { EmbedOptions } from "../generated/types";
import { Session } from "../state/Session";
import { FRESH_REWIND, rewindIn } from "../state/activity";
import { options } from "../state/address";

const RUN_OPTIONS = ["algorithm", "compare", "sample", "seed", "order"] as const;

/** The draft of an instance file, in any format that Import reads. */
async function read(engine: Engine, file: string): Promise<Source> {
  const [{ refusal }, draft] = await engine.full.call(
    "preview",
    new TextEncoder().encode(file),
    {},
  );
  if (refusal) throw new Refused(refusal);
  return { draft: draft ?? "" };
}

async function withOptions(engine: Engine, source: Source): Promise<Session> {
  const given: EmbedOptions = {};
  for (const name of RUN_OPTIONS) if (options.has(name)) given[name] = options.get(name) ?? "";
  if (Object.keys(given).length === 0) return Session.open(engine, source);
  const { draft, view } = await engine.main.call("open", source);
  const changed = await engine.full.call("withOptions", draft, given);
  const session = await Session.open(engine, { draft: changed });
  session.look(view);
  return session;
}

export async function openEmbedded(
  engine: Engine,
  source: Source | { file: string },
): Promise<Session> {
  const view = options.get("view");
  if (view !== null && view !== "run" && view !== "rewind")
    throw new Error(`the view can be “run” or “rewind”, not “${view}”`);
  const readable = "file" in source ? await read(engine, source.file) : source;
  const session = await withOptions(engine, readable);
  if (view === "run") session.setPage("playground");
  if (view === "rewind")
    session.setPage({ rewind: rewindIn(session.activity.value) ?? FRESH_REWIND });
  return session;
}
