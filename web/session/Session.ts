import { type ReadonlySignal, type Signal, batch, computed, signal } from "@preact/signals";
import { Cancelled, Channel } from "../engine/Channel";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import { type Opened, type Run, algorithmOf, compute, unpack } from "../engine/runs";
import type { Packed, Source } from "../engine/service";
import type { Edit, Holding, Optimum, Refusal, SceneView, View } from "../generated/types";
import { Player } from "../player/Player";
import type { Frame } from "../player/frame";
import { END, START } from "../player/timeline";
import { History } from "./History";

/** A scene and its one or two runs. They change together, so that no picture mixes old and new. */
interface State extends Opened {
  runs: Run[];
}

/** A change that takes longer than this shows that it is under way. */
const BUSY_MILLISECONDS = 150;

type Pending = AsyncGenerator<Run[], void>;

/** The time for the search for an integral optimum. On the page itself it must be short. */
const optimumSeconds = (): number => (Channel.hasWorkers ? 3 : 0.1);

async function begin(engine: Engine, packed: Packed): Promise<[State, Pending]> {
  const opened = unpack(packed);
  const pending = compute(engine.main, opened);
  const { value: runs } = await pending.next();
  if (!runs) throw new Error("the run did not start");
  return [{ ...opened, runs }, pending];
}

/** One scene being edited and played: edit → scene → run → player. */
export class Session {
  readonly draft: ReadonlySignal<string> = computed(() => this.state.value.draft);
  readonly scene: ReadonlySignal<SceneView> = computed(() => this.state.value.scene);
  readonly runs: ReadonlySignal<Run[]> = computed(() => this.state.value.runs);
  /** Counts the times that the scene was replaced by another. */
  readonly loads: Signal<number> = signal(0);
  /** Null while it is being computed. */
  readonly optimum: Signal<Optimum | null> = signal(null);
  /** Something to tell the user that belongs to no field. */
  readonly notice: Signal<string | null> = signal(null);
  /** A consequence of the last edit that the user may not have expected. */
  readonly remark: Signal<string | null> = signal(null);
  readonly history = new History();
  readonly player: Player;
  readonly isBusy: Signal<boolean> = signal(false);

  /** The picture that was chosen, which may not suit the scene. */
  readonly picture: Signal<View["picture"]> = signal(null);
  /** In Proposition 6: the picked edge, and the class beside it. */
  readonly picked: Signal<View["picked"]> = signal(null);
  /** Null outside the Lab. */
  readonly lab: Signal<View["lab"]> = signal(null);
  /** What is being looked at, as a link holds it. */
  readonly view: ReadonlySignal<View> = computed(() => {
    const position = this.player.wanted.value;
    return {
      at: position === START ? "start" : position === END ? "end" : { beat: position },
      optimum: this.player.showsOptimum.value,
      picture: this.picture.value,
      picked: this.picked.value,
      lab: this.lab.value,
    };
  });

  private readonly state: Signal<State>;
  private readonly solver: Channel;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly engine: Engine,
    [state, pending]: [State, Pending],
  ) {
    this.state = signal(state);
    this.solver = new Channel("small");
    this.player = new Player(this.runs);
    this.player.wanted.subscribe(() => (this.picked.value = null));
    this.look(state.view);
    this.finishRun(pending);
    this.findOptimum(optimumSeconds());
  }

  static async open(engine: Engine, source: Source): Promise<Session> {
    return new Session(engine, await begin(engine, await engine.main.call("open", source)));
  }

  /** Applies an edit and reruns. If it is refused, nothing changes and the reason is returned. */
  edit(edit: Edit): Promise<Refusal | null> {
    const isNewScene = edit === "clear" || (typeof edit === "object" && "generate" in edit);
    return this.change(() => this.engine.main.call("edit", this.draft.value, edit), isNewScene);
  }

  /** An edit that has no field of its own, so that a refusal becomes a notice. */
  choose(edit: Edit): void {
    this.report(this.edit(edit));
  }

  /** Replaces the scene. This can be undone like an edit. */
  load(source: Source): Promise<Refusal | null> {
    return this.change(
      () => this.engine.main.call("open", source),
      "link" in source ? "link" : true,
    );
  }

  /** Replaces the instance by that of a file in our own format, and keeps the options. */
  retype(text: string): Promise<Refusal | null> {
    return this.change(() => this.engine.main.call("withText", this.draft.value, text), false);
  }

  /** The fragment of a link to the scene as it is being looked at. */
  link(): Promise<string> {
    return this.engine.main.call("link", this.draft.value, this.view.value);
  }

  look({ at, optimum, picture, picked, lab }: View): void {
    this.player.seek(at === "start" ? START : at === "end" ? END : at.beat);
    this.player.showsOptimum.value = optimum;
    [this.picture.value, this.lab.value] = [picture, lab];
    this.picked.value = picked;
  }

  /** The offline optimum, if it is to be laid over this frame. */
  overlayAt(frame: Frame): Holding[] | null {
    const isShown = frame.at === "end" && this.player.showsOptimum.value;
    return isShown ? (this.optimum.value?.allocation ?? null) : null;
  }

  /** Stops what it has running. */
  close(): void {
    this.player.isPlaying.value = false;
    this.solver.stop();
  }

  travel(direction: "undo" | "redo"): void {
    this.report(
      this.inTurn(async () => {
        const [from, draft] = [this.draft.value, this.history.peek(direction)];
        if (draft === undefined) return;
        await this.show(await this.engine.main.call("open", { draft }), false);
        this.history.travel(direction, from);
      }),
    );
  }

  /** Shows the refusal of a change that has no field of its own. */
  report(change: Promise<Refusal | null>): void {
    void change.then((refusal) => refusal && (this.notice.value = refusal.message));
  }

  /** Searches for the offline optimum for this long, in a worker of its own. */
  findOptimum(seconds: number): void {
    if (this.solver.isBusy) this.solver.stop();
    this.optimum.value = null;
    this.solver.call("optimum", this.draft.value, seconds).then(
      (optimum) => (this.optimum.value = optimum),
      (thrown) => this.complain(thrown),
    );
  }

  /** `rewind` is true for another scene, and "link" for one that brings its own view. */
  private change(make: () => Promise<Packed>, rewind: boolean | "link"): Promise<Refusal | null> {
    return this.inTurn(async () => {
      const [before, opened] = [this.draft.value, await make()];
      await this.show(opened, rewind !== false);
      if (rewind === "link") this.look(opened.view);
      if (opened.draft !== before) this.history.record(before);
    });
  }

  /** Changes wait for each other, so that each starts from the result of the last. */
  private inTurn(work: () => Promise<void>): Promise<Refusal | null> {
    const timer = setTimeout(() => (this.isBusy.value = true), BUSY_MILLISECONDS);
    const done = this.queue.then(work).then(() => null, toRefusal);
    return (this.queue = done.finally(() => {
      clearTimeout(timer);
      this.isBusy.value = false;
    }));
  }

  private async show(opened: Packed, rewind: boolean): Promise<void> {
    const [state, pending] = await begin(this.engine, opened);
    const hasNewOptimum = state.scene.fingerprint !== this.scene.value.fingerprint;
    const isSwitched = hasNewOptimum && state.scene.algorithm !== this.scene.value.algorithm;
    const name = algorithmOf(state.scene, state.scene.algorithm)?.name;
    batch(() => {
      this.state.value = state;
      this.notice.value = null;
      this.remark.value = isSwitched && !rewind ? `the instance now runs under ${name}` : null;
      if (rewind) {
        this.player.rewind();
        this.loads.value++;
        this.picture.value = this.picked.value = null;
      }
      if (hasNewOptimum) this.findOptimum(optimumSeconds());
    });
    this.finishRun(pending);
  }

  /** Takes the remaining slices of a long run, until the scene changes. */
  private finishRun(pending: Pending): void {
    const scene = this.scene.value;
    const finish = async (): Promise<void> => {
      for await (const runs of pending) {
        if (this.scene.value !== scene) break;
        this.state.value = { ...this.state.value, runs };
      }
    };
    finish().catch((thrown) => this.complain(thrown));
  }

  /** Shows what went wrong, unless it is only that the work was cancelled. */
  complain(thrown: unknown): void {
    if (!(thrown instanceof Cancelled)) this.notice.value = toRefusal(thrown).message;
  }
}
