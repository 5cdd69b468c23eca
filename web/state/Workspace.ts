// The full page's session, joined to the browser: the one writer of the address and of its history.

import { type Signal, batch, signal } from "@preact/signals";
import type { Engine } from "../engine/Engine";
import type { View } from "../generated/types";
import { storage } from "../ui/storage";
import type { Session } from "./Session";
import { TabMemory } from "./TabMemory";
import type { Outcome } from "./Work";
import { addressOf, options } from "./address";
import { DraftStore, type Stored } from "./drafts";
import { type BrowserEntry, currentEntry, writeEntry } from "./entries";
import { firstSession } from "./firstSession";
import type { LabView } from "./labView";
import { type Page, type Trial, labIn, pageOf } from "./page";
import { LESSON_LIST, type Place, lessonQuery, placeInAddress } from "./place";

/** Safari throws after 100 changes of the address in 30 seconds. */
const ADDRESS_MILLISECONDS = 400;

/** A page of the session's scene, or a screen of the lessons. */
export type Destination = Page | { place: Place };

const freshStretch = (): string => Math.random().toString(36).slice(2);

export class Workspace {
  /** Null outside the lessons. */
  readonly place: Signal<Place | null> = signal(placeInAddress());
  /** Counts the moves between pages, by `go` or by Back and Forward. */
  readonly moves: Signal<number> = signal(0);
  /** Where the lessons were left. */
  lastLesson: Place = LESSON_LIST;
  /** Where the Lab was left. */
  lastLab: LabView | null = null;

  private readonly storeChanges: Signal<number> = signal(0);
  /** The stretch of the browser's history that the tab is in: see `BrowserEntry`. */
  private stretch: string;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The fragment that the address was last seen or set to have. */
  private fragment = location.hash;
  /** How many moves are under way. The address and its entry must not be overwritten meanwhile. */
  private opening = 0;

  private constructor(
    readonly session: Session,
    private readonly store: DraftStore,
  ) {
    const { work } = session;
    // An entry that this tab has written knows the page better than the link, which lags behind.
    const {
      slot,
      stretch,
      lab = session.lab.value,
      activity = session.activity.value,
    } = currentEntry();
    // With neither a record nor a link, this is not the draft that the earlier entries show.
    const isSameDraft = slot === work.storedId.value || location.hash !== "";
    this.stretch = (isSameDraft && stretch) || freshStretch();
    session.setPage(pageOf(lab, activity));
    session.memory = new TabMemory();
    session.playback.keepPace(session.memory);

    session.engine.main.onIdleFault = (message) => {
      session.notice.value = message;
    };
    for (const source of [work.storedId, session.trial]) source.subscribe(() => this.noteEntry());
    for (const source of [session.draft, session.view, this.moves])
      source.subscribe(() => this.updateAddressSoon());
    this.place.subscribe((place) => {
      if (place) this.lastLesson = place;
    });
    session.lab.subscribe((view) => {
      if (view) this.lastLab = view;
    });
    addEventListener("popstate", () => void this.arrive());
    addEventListener("storage", (event) => this.reconcile(store.addedBy(event)));
    addEventListener("pageshow", () => this.reconcile());
    addEventListener("beforeunload", (event) => {
      // Leaving a field commits what is typed in it, which is then a change under way.
      document.querySelector<HTMLElement>(".field input:focus")?.blur();
      if (!work.isAtRisk) return;
      event.preventDefault();
      // Chrome before 119 asks only if this is set.
      event.returnValue = true;
    });
  }

  static async begin(engine: Engine, ignoresLink: boolean): Promise<Workspace> {
    const store = new DraftStore(storage);
    return new Workspace(await firstSession(engine, store, ignoresLink), store);
  }

  /** The drafts that someone has worked on, the newest first. */
  drafts(): Stored[] {
    // Reading these signals makes the calling component render again when the store has changed.
    for (const changes of [this.storeChanges, this.session.work.pending]) changes.valueOf();
    return this.session.work.drafts();
  }

  /** Turns to another page or screen, in a way that Back undoes. */
  go(to: Destination): void {
    const isLesson = to !== "playground" && "place" in to;
    const place = isLesson ? to.place : null;
    const page = isLesson ? "playground" : to;
    const here = [this.place.value, this.session.page.value];
    const isMove = JSON.stringify([place, page]) !== JSON.stringify(here);
    if (!isMove) return this.show(place, page);
    this.noteEntry();
    // The entry that is being left must not be told what the move changes.
    this.opening++;
    this.show(place, page);
    this.opening--;
    scrollTo(0, 0);
    if (place) this.fragment = "";
    writeEntry("pushState", this.entry(), this.address());
    // Until the new link is made, the address still has that of the page before.
    void this.updateAddress();
  }

  /** Goes from the Lab to one of its trials, in a way that Back undoes. */
  async visit(trial: Trial): Outcome {
    const moves = this.moves.value;
    const refusal = await this.session.visit(trial);
    if (moves !== this.moves.value) this.session.endVisit();
    else if (!refusal) this.go("playground");
    return refusal;
  }

  /** Takes a scene from a lesson or an experiment to the playground, as a new draft. */
  async openInPlayground(draft: string, view?: View): Outcome {
    const refusal = await this.session.work.open({ draft });
    if (refusal) return refusal;
    this.go("playground");
    if (view) this.session.look({ ...view, lab: null, activity: undefined });
    return null;
  }

  /** A `place` in the lessons covers the session's page. */
  private show(place: Place | null, page: Page): void {
    batch(() => {
      this.session.playback.isPlaying.value = false;
      this.place.value = place;
      if (labIn(page)) this.session.endVisit();
      this.session.setPage(page);
      this.moves.value++;
    });
  }

  /** The address has changed from outside: by Back or Forward, or by a link that was pasted. */
  private async arrive(): Promise<void> {
    const { slot, lab, activity, trial, draft, stretch } = currentEntry();
    const { session } = this;
    // Only an entry that this tab has not written lacks a stretch.
    const isOurs = stretch !== undefined;
    const isNewLink = !isOurs && location.hash !== this.fragment;
    this.fragment = location.hash;
    this.opening++;
    if (isOurs) this.show(placeInAddress(), pageOf(lab, activity));

    let refusal = null;
    if (isNewLink || (isOurs && stretch !== this.stretch)) {
      // The entry shows another draft: its stored record if that is still there, and else its link.
      const record = this.store.get(slot ?? "");
      const isStored = record !== null && !record.isDeleted;
      if (isStored || location.hash) {
        const source = draft === undefined ? { link: location.hash } : { draft };
        refusal = await (isStored ? session.work.resume(record.id) : session.work.open(source));
        if (!refusal) this.stretch = stretch ?? freshStretch();
        if (!refusal && isNewLink) this.show(null, session.page.value);
      }
    }
    if (isOurs && !trial) session.endVisit();
    const isVisiting = JSON.stringify(trial) === JSON.stringify(session.trial.value);
    if (trial && !isVisiting && !refusal) refusal = await session.visit(trial);
    this.opening--;
    // An address that does not open stays, so that it can be mended.
    if (refusal) session.notice.value = refusal.message;
    else {
      this.noteEntry();
      this.updateAddressSoon();
    }
  }

  private reconcile(added: Stored | null = null): void {
    this.session.work.reconcile(added);
    this.storeChanges.value++;
  }

  private entry(): BrowserEntry {
    const { work, lab, activity } = this.session;
    const slot = work.storedId.value ?? undefined;
    const trial = this.session.trial.value;
    const draft = trial && !slot ? this.session.draftOfWork : undefined;
    return { slot, lab: lab.value, activity: activity.value, trial, draft, stretch: this.stretch };
  }

  private noteEntry(): void {
    if (this.opening === 0) writeEntry("replaceState", this.entry());
  }

  private address(): string {
    const query = {
      ...Object.fromEntries(options),
      lesson: undefined,
      screen: undefined,
      ...(this.place.value && lessonQuery(this.place.value)),
    };
    return addressOf(query, this.fragment.slice(1));
  }

  private updateAddressSoon(): void {
    this.timer ??= setTimeout(() => void this.updateAddress(), ADDRESS_MILLISECONDS);
  }

  private async updateAddress(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const moves = this.moves.value;
    let link = "";
    try {
      if (!this.place.value) link = await this.session.shortLink();
    } catch (thrown) {
      this.session.complain(thrown);
    }
    // The link is out of date if the user has gone to another page or address while it was made.
    if (moves !== this.moves.value || location.hash !== this.fragment || this.opening > 0) return;
    this.fragment = link && `#${link}`;
    writeEntry("replaceState", this.entry(), this.address());
  }
}
