// What the full page opens with.

import type { Engine } from "../engine/Engine";
import { Refused } from "../engine/refusal";
import { Session } from "./Session";
import { linkedFragment } from "./address";
import type { DraftStore } from "./drafts";
import { currentEntry, takeReloadedSlot } from "./entries";

/** This tab's own draft, or else the link in the address, the latest draft, or the first example. */
export async function firstSession(
  engine: Engine,
  store: DraftStore,
  ignoresLink: boolean,
): Promise<Session> {
  const reloaded = takeReloadedSlot();
  const { slot, trial, draft } = currentEntry();
  const stored = store.get(slot ?? reloaded ?? "");
  const unstored = draft === undefined ? null : { draft };
  const tabDraft = stored && !stored.isDeleted ? stored : unstored;
  const link = ignoresLink ? null : linkedFragment();
  if (link !== null && !tabDraft) return Session.open(engine, { link }, store);

  const record = tabDraft ?? store.all().find(({ isDeleted }) => !isDeleted);
  const example = { example: engine.catalog.examples[0]?.id ?? "" };
  try {
    const session = await Session.open(engine, record ?? example, store);
    if (tabDraft && trial) await session.visit(trial);
    // The address lags behind the draft, so after a reload it only says where the player was.
    // A link that does not open is passed over, as the draft is there.
    if (tabDraft && link)
      await engine.main.call("open", { link }).then(
        ({ view }) => session.look(view),
        () => undefined,
      );
    return session;
  } catch (thrown) {
    if (!record || !(thrown instanceof Refused)) throw thrown;
    const session = await Session.open(engine, example, store);
    session.notice.value = `your last draft could not be opened (${thrown.message}); it is still stored, and here is an example`;
    return session;
  }
}
