// A visit to the full page: its session, kept in step with the stored draft and the address.

import { effect, untracked } from "@preact/signals";
import { lessonQuery, place } from "../app/place";
import type { Engine } from "../engine/Engine";
import { Refused } from "../engine/refusal";
import { addressOf, linkedFragment, options } from "../share/address";
import { Session } from "./Session";
import { Slot, type Stored, allStored, stored } from "./drafts";

/** Safari throws after 100 changes of the address in 30 seconds. */
const ADDRESS_MILLISECONDS = 400;
/** A longer draft is not worth turning into a link at every step: it would not fit an address. */
const LONGEST_LINKED_DRAFT = 200_000;
const LONGEST_ADDRESS = 30_000;

/** The slot that this entry of the history was working on, if this is a reload. */
function ownSlot(): Stored | null {
  const { slot } = (history.state ?? {}) as { slot?: unknown };
  return typeof slot === "string" ? stored(slot) : null;
}

const TAB_KEY = "arrivals.slot";

/** The same from the tab's own storage: a reload that meets a change of address loses the entry's. */
function takeReloadedSlot(): Stored | null {
  try {
    const slot = sessionStorage.getItem(TAB_KEY);
    sessionStorage.removeItem(TAB_KEY);
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return slot && arrival?.type === "reload" ? stored(slot) : null;
  } catch {
    return null;
  }
}

function setAddress(slot: string | undefined, address?: string): void {
  try {
    history.replaceState({ slot }, "", address);
    sessionStorage.setItem(TAB_KEY, slot ?? "");
  } catch {
    // A sandboxed page may not change its address, and nothing depends on it.
  }
}

export class Visit {
  /** Set while a scene is loaded that must not be stored as a new draft. */
  private isQuiet = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The fragment that the address was last given. */
  private fragment = location.hash;

  private constructor(
    readonly session: Session,
    private readonly slot: Slot,
  ) {
    session.engine.main.onIdleFault = (message) => (session.notice.value = message);
    let [draft, loads] = [session.draft.value, session.loads.value];
    effect(() => {
      const [changed, isEdit] = [session.draft.value !== draft, session.loads.value === loads];
      [draft, loads] = [session.draft.value, session.loads.value];
      if (changed && !this.isQuiet) untracked(() => this.store(isEdit));
    });
    effect(() => {
      void [session.draft.value, session.view.value, place.value];
      this.timer ??= setTimeout(() => void this.follow(), ADDRESS_MILLISECONDS);
    });
    addEventListener("hashchange", () => {
      this.fragment = location.hash;
      if (location.hash) session.report(this.quietly({ link: location.hash }, null));
    });
  }

  /** Opens the link in the address, or else the latest draft, or else the first example. */
  static async begin(engine: Engine, ignoresLink: boolean): Promise<Visit> {
    const reloaded = takeReloadedSlot();
    const [own, link] = [ownSlot() ?? reloaded, ignoresLink ? null : linkedFragment()];
    if (link !== null && !own)
      return new Visit(await Session.open(engine, { link }), new Slot(null));

    const slot = own ?? allStored()[0] ?? null;
    const example = { example: engine.catalog.examples[0]?.id ?? "" };
    try {
      const session = await Session.open(engine, slot ?? example);
      // The address lags behind the draft, so after a reload it only says where the player was.
      if (own && link)
        await engine.main.call("open", { link }).then(
          ({ view }) => session.look(view),
          () => undefined,
        );
      return new Visit(session, new Slot(slot));
    } catch (thrown) {
      if (!slot || !(thrown instanceof Refused)) throw thrown;
      const session = await Session.open(engine, example);
      session.notice.value = `your last draft could not be opened (${thrown.message}); it is still stored, and here is an example`;
      return new Visit(session, new Slot(null));
    }
  }

  /** Goes on with a stored draft. */
  resume(slot: Stored): void {
    this.session.report(this.quietly(slot, slot));
  }

  private async quietly(
    source: { link: string } | { draft: string },
    slot: Stored | null,
  ): ReturnType<Session["load"]> {
    this.isQuiet = true;
    const refusal = await this.session.load(source);
    this.isQuiet = false;
    if (!refusal) {
      this.slot.take(slot);
      setAddress(this.slot.id);
    }
    return refusal;
  }

  private store(isEdit: boolean): void {
    const [before, { title }] = [this.slot.id, this.session.scene.value];
    this.slot.save(this.session.draft.value, title ?? "Untitled", isEdit);
    if (this.slot.id !== before || ownSlot() === null) setAddress(this.slot.id);
  }

  private async follow(): Promise<void> {
    this.timer = undefined;
    const { session } = this;
    const link =
      place.value || session.draft.value.length > LONGEST_LINKED_DRAFT
        ? ""
        : await session.link().catch((thrown) => (session.complain(thrown), ""));
    // Someone has just put another link in the address, and it is about to be opened.
    if (location.hash !== this.fragment || this.isQuiet) return;
    this.fragment = link && link.length < LONGEST_ADDRESS ? `#${link}` : "";
    const query = {
      ...Object.fromEntries(options),
      lesson: undefined,
      screen: undefined,
      ...lessonQuery(),
    };
    setAddress(this.slot.id, addressOf(query, this.fragment.slice(1)));
  }
}
