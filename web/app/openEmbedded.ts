// The scene of an embed: what its address or its host gives it, under the options in its address.

import { askForFile } from "../embed/askForFile";
import type { Engine } from "../engine/Engine";
import { Refused } from "../engine/refusal";
import type { Source } from "../engine/service";
import type { EmbedOptions } from "../generated/types";
import { Session } from "../state/Session";
import { FRESH_REWIND, rewindIn } from "../state/activity";
import { isOn, linkedFragment, options, wholeOption } from "../state/address";
import { PACES } from "../state/stops";
import { THEMES } from "../ui/theme";

export const RUN_OPTIONS = ["algorithm", "compare", "sample", "seed", "order"] as const;

const refusal = (text: string): Refused =>
  new Refused({ message: text, kind: "option", field: null, note: { text, hints: [] } });

/** The draft of the host's file, in any format and encoding that Import reads. */
async function readFile(engine: Engine, name: string): Promise<Source> {
  if (parent === window)
    throw refusal(`the instance ${name} is in the deck that this link is from`);
  const [preview, draft] = await engine.full.call("preview", await askForFile(), {});
  // The reader's hints name controls of Import, which a slide does not have.
  if (draft === null) throw refusal(`cannot read ${name}: ${preview.refusal?.note.text}`);
  for (const { text } of preview.understood?.notes ?? []) console.warn(`${name}: ${text}`);
  return { draft };
}

async function sourceOf(engine: Engine): Promise<Source> {
  const fileName = options.get("instance");
  if (fileName !== null) return readFile(engine, fileName);
  const link = linkedFragment();
  return link === null ? { example: options.get("example") ?? "jobs" } : { link };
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

function checkAmong(name: string, allowed: string[]): void {
  const value = options.get(name);
  if (value !== null && !allowed.includes(value))
    throw refusal(
      `the ${name} can be ${allowed.map((id) => `“${id}”`).join(" or ")}, not “${value}”`,
    );
}

function checkChoices(steps: number): void {
  checkAmong("pace", Object.keys(PACES));
  checkAmong("theme", Object.keys(THEMES));
  const from = wholeOption("from") ?? 0;
  if (options.has("from") && (from < 1 || from > steps))
    throw refusal(`“from” must be a step from 1 to ${steps}, not “${options.get("from")}”`);
  const least = Math.max(from, 1);
  if (options.has("to") && (wholeOption("to") ?? 0) < least)
    throw refusal(`“to” must be a step from ${least} on, not “${options.get("to")}”`);
  if (options.has("speed") && !(Number(options.get("speed")) > 0))
    throw refusal(`the speed must be a number above 0, not “${options.get("speed")}”`);
}

export async function openEmbedded(engine: Engine): Promise<Session> {
  checkAmong("view", ["run", "rewind"]);
  const session = await withOptions(engine, await sourceOf(engine));
  // Older embeds pass over a choice that they do not understand, and are in people's decks.
  if (isOn("slide") || options.has("instance")) checkChoices(session.scene.value.bidders.length);
  const view = options.get("view");
  if (view === "run") session.setPage("playground");
  if (view === "rewind")
    session.setPage({ rewind: rewindIn(session.activity.value) ?? FRESH_REWIND });
  return session;
}
