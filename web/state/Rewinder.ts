import { type ReadonlySignal, type Signal, batch, computed, effect, signal } from "@preact/signals";
import { Cancelled } from "../engine/Channel";
import { toRefusal } from "../engine/refusal";
import type { Gesture, Rewind, RewindChoices, Stop, StopKind } from "../generated/types";
import { clamp } from "../ui/geometry";
import type { Session } from "./Session";
import { FRESH_REWIND, rewindIn } from "./activity";

/** Where in Rewind a session is. The choices stay in the session, so that its link has them. */
export class Rewinder {
  readonly story: Signal<Rewind | null> = signal(null);
  readonly problem: Signal<string | null> = signal(null);

  /** The place in the story of the first stop that is shown. */
  private readonly first: ReadonlySignal<number> = computed(() =>
    Math.max(0, this.story.value?.stops.findIndex(({ kind }) => kind === this.part?.[0]) ?? 0),
  );
  readonly stops: ReadonlySignal<Stop[]> = computed(() => {
    const all = this.story.value?.stops ?? [];
    const last = all.findLastIndex(({ kind }) => kind === this.part?.[1]);
    return all.slice(this.first.value, last < 0 ? all.length : last + 1);
  });
  readonly index: ReadonlySignal<number> = computed(() =>
    clamp(this.choices.stop - this.first.value, 0, Math.max(0, this.stops.value.length - 1)),
  );
  readonly stop: ReadonlySignal<Stop | undefined> = computed(
    () => this.stops.value[this.index.value],
  );

  /** Each request waits for the one before, whose choices it builds on. */
  private queue: Promise<unknown> = Promise.resolve();
  /** Stops all the requests in the queue. */
  private job = new AbortController();

  /** `part` names the kinds of the first and the last stop to show. Without it, all are shown. */
  constructor(
    readonly session: Session,
    private readonly part?: [StopKind, StopKind],
  ) {}

  get choices(): RewindChoices {
    return rewindIn(this.session.activity.value) ?? FRESH_REWIND;
  }

  go(index: number): void {
    const stop = this.first.value + clamp(index, 0, Math.max(0, this.stops.value.length - 1));
    this.session.setPage({ rewind: { ...this.choices, stop } });
  }

  /**
   * Asks the engine for the story, after a gesture at the present stop or with other choices.
   * The work stops if Rewind is left, the draft changes, or other choices are asked for.
   */
  async ask(gesture: Gesture | null = null, changes?: RewindChoices): Promise<void> {
    const { engine, draft, activity } = this.session;
    const asked = draft.value;
    if (changes) this.job.abort();
    if (this.job.signal.aborted) this.job = new AbortController();
    const { job } = this;
    const stopWatching = effect(() => {
      if (draft.value !== asked || !rewindIn(activity.value)) job.abort();
    });
    const request = async (): Promise<void> => {
      const before = this.choices;
      const stop = Math.max(before.stop, this.first.value);
      const choices = { ...before, stop, ...changes };
      const story = await engine.compute(job.signal, "rewind", asked, choices, gesture);
      // While the engine worked, the user may have stepped to another stop.
      const moved = this.choices.stop - before.stop;
      batch(() => {
        this.problem.value = null;
        this.story.value = story;
        this.session.setPage({ rewind: story.choices });
        if (moved !== 0) this.go(this.index.value + moved);
      });
    };
    this.queue = this.queue.then(request).catch((thrown) => {
      if (!(thrown instanceof Cancelled)) this.problem.value = toRefusal(thrown).message;
    });
    await this.queue;
    stopWatching();
  }
}
