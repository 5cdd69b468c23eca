import { type ReadonlySignal, type Signal, computed, signal } from "@preact/signals";
import { Cancelled, Channel } from "../engine/Channel";
import { Computation } from "../engine/Computation";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import { type Opened, type Run, algorithmOf, unpack } from "../engine/runs";
import type { Packed, Source } from "../engine/service";
import type { Edit, Holding, Optimum, SceneView, View } from "../generated/types";
import { Playback } from "./Playback";
import { contentOf } from "./Slot";
import type { TabMemory } from "./TabMemory";
import { type Change, type Outcome, type Prepared, Work } from "./Work";
import type { ActivityPage } from "./activity";
import type { DraftStore, Stored } from "./drafts";
import type { Frame } from "./frame";
import { type LabView, forLink, labViewIn } from "./labView";
import { type Page, type Trial, activityIn, labIn, pageOf } from "./page";
import { START, linkPosition, positionFromLink } from "./timeline";
import { until } from "./until";

/** A scene and its one or two runs. They change together, so that no picture mixes old and new. */
interface Staged extends Opened {
  computation: Computation;
}

/** A trial of the Lab, staged beside the draft that it is a trial of. */
interface Visit extends Staged {
  trial: Trial;
}

/** A longer draft is not worth turning into a link at every step: it would not fit an address. */
const LONGEST_LINKED_DRAFT = 200_000;
const LONGEST_ADDRESS = 30_000;

/** The time for the search for an integral optimum. On the page itself it must be short. */
const optimumSeconds = (): number => (Channel.hasWorkers ? 3 : 0.1);

/** Computes the first slice of a scene's runs, which is enough to show it. */
async function begin(engine: Engine, packed: Packed): Promise<Staged> {
  const opened = unpack(packed);
  return { ...opened, computation: await Computation.begin(engine.main, opened) };
}

/**
 * What is on the stage: the scene that its `work` has led to, its runs, and the place in them. During
 * a visit to a trial of the Lab, that trial is shown in its place, and the work knows nothing of it.
 */
export class Session {
  readonly draft: ReadonlySignal<string> = computed(() => this.staged.value.draft);
  readonly scene: ReadonlySignal<SceneView> = computed(() => this.staged.value.scene);
  readonly runs: ReadonlySignal<Run[]> = computed(() => this.staged.value.computation.runs.value);
  /** The trial that is being visited. */
  readonly trial: ReadonlySignal<Trial | null> = computed(
    () => this.shownVisit.value?.trial ?? null,
  );
  /** Counts the times that the scene was replaced by another. */
  readonly loads: Signal<number> = signal(0);
  /** The offline optimum, or null while it is being computed. */
  readonly optimum: Signal<Optimum | null> = signal(null);
  /** Something to tell the user that belongs to no field. */
  readonly notice: Signal<string | null> = signal(null);
  /** A consequence of the last edit that the user may not have expected. */
  readonly remark: Signal<string | null> = signal(null);
  readonly work: Work;
  readonly playback: Playback;
  /** What outlasts a reload. Only the full page's session has it. */
  memory: TabMemory | null = null;

  /** The picture that was chosen, which may not suit the scene. */
  readonly picture: Signal<View["picture"]> = signal(null);
  /** In Proposition 6: the picked edge, and the class beside it. */
  readonly picked: Signal<View["picked"]> = signal(null);
  /** The page that is open. Only `setPage` changes it. */
  readonly page: ReadonlySignal<Page> = computed(() => this.openPage.value);
  /** What the Lab is set to, or null if another page is open. */
  readonly lab: ReadonlySignal<LabView | null> = computed(() => labIn(this.page.value));
  /** The open page if it is Rewind, the game or the exercise sheet, and otherwise null. */
  readonly activity: ReadonlySignal<ActivityPage | null> = computed(() =>
    activityIn(this.page.value),
  );
  /** The Lab's settings in the link that was opened last, until the Lab has taken them up. */
  linkedLab: LabView | null = null;
  /** What is being looked at, as a link holds it. */
  readonly view: ReadonlySignal<View> = computed(() => {
    const { asks, wanted, showsOptimum } = this.playback;
    return {
      // A later beat would give the answers away.
      at: linkPosition(asks.value ? START : wanted.value),
      optimum: showsOptimum.value && !asks.value,
      activity: this.activity.value ?? (asks.value ? "predict" : undefined),
      picture: this.picture.value,
      picked: this.picked.value,
      ...forLink(this.lab.value),
    };
  });

  private readonly ofDraft: Signal<Staged>;
  private readonly visited: Signal<Visit | null> = signal(null);
  /** The Lab is always about the draft. So a visit that is staged from there begins as it is left. */
  private readonly shownVisit: ReadonlySignal<Visit | null> = computed(() =>
    this.lab.value ? null : this.visited.value,
  );
  private readonly staged: ReadonlySignal<Staged> = computed(
    () => this.shownVisit.value ?? this.ofDraft.value,
  );
  /** The trial that was last asked for, which may not be staged yet. */
  private wantedTrial: Trial | null = null;
  private readonly openPage: Signal<Page> = signal("playground");
  private readonly solver: Channel;
  /** Why the runs or the optimum of this scene will never be ready. */
  private readonly failure: Signal<string | null> = signal(null);
  /** The position that `look` is moving to. Any other move of the player drops the picked edge. */
  private lookedAt: number | null = null;

  private constructor(
    readonly engine: Engine,
    staged: Staged,
    store: DraftStore | null,
    record: Stored | null,
  ) {
    this.ofDraft = signal(staged);
    this.work = new Work(
      {
        engine: engine.main,
        store,
        prepare: (packed) => this.prepare(packed),
        visit: () => {
          const visit = this.shownVisit.peek();
          return visit ? { draft: visit.draft, end: () => this.endVisit() } : undefined;
        },
      },
      contentOf(staged.draft, staged.scene, record?.isEdited ?? false),
      record,
    );
    this.solver = new Channel("small");
    this.playback = new Playback(this.runs);
    this.playback.wanted.subscribe((position) => {
      if (position !== this.lookedAt) this.picked.value = null;
      this.lookedAt = null;
    });
    this.look(staged.view);
    this.watch(staged);
    this.findOptimum(optimumSeconds());
  }

  /** Without a store, the session's drafts are not saved. */
  static async open(
    engine: Engine,
    source: Source | Stored,
    store: DraftStore | null = null,
  ): Promise<Session> {
    const staged = await begin(engine, await engine.main.call("open", source));
    return new Session(engine, staged, store, "id" in source ? source : null);
  }

  /** An edit that has no field of its own, so that a refusal becomes a notice. */
  choose(edit: Edit): void {
    this.report(this.work.edit(edit));
  }

  /** Opens another instance as a new draft. The user's own code comes along. */
  openInstance(source: Source, isEdited = false): Outcome {
    return this.work.open(source, this.scene.value.hasCode, isEdited);
  }

  /** The fragment of a link to the scene as it is being looked at. */
  link(view: View = this.view.value): Promise<string> {
    return this.engine.main.call("link", this.draft.value, view);
  }

  /** The fragment that `link` gives, or "" if it would not fit an address. */
  async shortLink(): Promise<string> {
    const link = this.draft.value.length > LONGEST_LINKED_DRAFT ? "" : await this.link();
    return link.length < LONGEST_ADDRESS ? link : "";
  }

  /**
   * Opens a page, or changes what is chosen on the open one. It adds no entry to the browser's
   * history; `Workspace.go` is for a move that Back should undo.
   */
  setPage(page: Page): void {
    this.openPage.value = page;
  }

  /** The draft itself, also during a visit. */
  get draftOfWork(): string {
    return this.ofDraft.value.draft;
  }

  /** Stages a trial of the draft, from its start. The draft and its history stay as they are. */
  visit(trial: Trial): Outcome {
    this.wantedTrial = trial;
    return this.work.inTurn(async () => {
      const visit = await this.prepareVisit(this.draftOfWork);
      this.showVisit(visit);
      this.playback.rewind();
    });
  }

  /** Goes back to the draft's own run. */
  endVisit(): void {
    this.wantedTrial = null;
    this.showVisit(null);
  }

  /** Turns to the page, the picture and the position that a link describes. */
  look(view: View): void {
    const { at, optimum, picture, picked, activity = null } = view;
    const position = positionFromLink(at);
    this.lookedAt = position;
    this.playback.seek(position);
    this.playback.showsOptimum.value = optimum;
    this.playback.asks.value = activity === "predict";
    this.picture.value = picture;
    this.linkedLab = labViewIn(view, this.scene.value);
    this.setPage(pageOf(this.linkedLab, activity === "predict" ? null : activity));
    this.picked.value = picked;
  }

  /** Waits for the whole runs and for the optimum. It throws if one of them has failed. */
  async finish(signal?: AbortSignal): Promise<void> {
    const isDone = (): boolean => this.playback.isComputed.value && this.optimum.value !== null;
    await until(() => isDone() || this.failure.value !== null, signal);
    if (!isDone()) throw new Error(this.failure.value ?? "");
  }

  /** The offline optimum, if it is to be laid over this frame. */
  overlayAt(frame: Frame): Holding[] | null {
    const isShown = frame.at === "end" && this.playback.showsOptimum.value;
    return isShown ? (this.optimum.value?.allocation ?? null) : null;
  }

  /** Stops the player, the runs and the search for the optimum. */
  close(): void {
    this.playback.isPlaying.value = false;
    this.ofDraft.peek().computation.stop();
    this.solver.stop();
  }

  /** Shows the refusal of a change that has no field of its own. */
  report(change: Outcome): void {
    void change.then((refusal) => {
      if (refusal) this.notice.value = refusal.message;
    });
  }

  /** Searches for the offline optimum for this long, in a worker of its own. */
  findOptimum(seconds: number): void {
    if (this.solver.isBusy) this.solver.stop();
    this.optimum.value = null;
    this.solver.call("optimum", this.draft.value, seconds).then(
      (optimum) => {
        this.optimum.value = optimum;
      },
      (thrown) => this.fail(thrown),
    );
  }

  private async prepare(packed: Packed): Promise<Prepared> {
    const staged = await begin(this.engine, packed);
    const visit = await this.prepareVisit(packed.draft).catch((thrown) => {
      staged.computation.stop();
      throw thrown;
    });
    return {
      scene: staged.scene,
      show: (change) => this.show(staged, visit, change),
      discard() {
        staged.computation.stop();
        visit?.computation.stop();
      },
    };
  }

  private async prepareVisit(draft: string): Promise<Visit | null> {
    const trial = this.wantedTrial;
    if (!trial) return null;
    const packed = await this.engine.main.call("edit", draft, { "open-trial": trial });
    return { ...(await begin(this.engine, packed)), trial };
  }

  /** A visit that is no longer wanted by the time that it is ready is dropped. */
  private showVisit(visit: Visit | null): void {
    const isWanted = visit?.trial === this.wantedTrial;
    this.visited.peek()?.computation.stop();
    this.visited.value = isWanted ? visit : null;
    if (isWanted) this.watch(visit);
    else visit?.computation.stop();
  }

  private show(staged: Staged, visit: Visit | null, change: Change): void {
    const before = this.ofDraft.value;
    const isNewInstance = staged.scene.fingerprint !== before.scene.fingerprint;
    const hasNewAlgorithm = isNewInstance && staged.scene.algorithm !== before.scene.algorithm;
    const name = algorithmOf(staged.scene, staged.scene.algorithm)?.name;
    before.computation.stop();
    this.ofDraft.value = staged;
    // A visit outlasts edits of its draft, and ends with that draft.
    if (change !== "edit") this.wantedTrial = null;
    this.showVisit(visit);
    if (isNewInstance || this.optimum.value) this.failure.value = null;
    this.notice.value = null;
    this.remark.value =
      hasNewAlgorithm && change === "edit" ? `the instance now runs under ${name}` : null;
    if (change !== "edit") {
      this.playback.rewind();
      this.loads.value++;
      this.picture.value = null;
      this.picked.value = null;
    }
    if (change === "return")
      this.remark.value = `this is another draft: ${staged.scene.title ?? "Untitled"}`;
    if (change === "link") this.look(staged.view);
    if (isNewInstance) this.findOptimum(optimumSeconds());
    this.watch(staged);
  }

  private watch({ computation }: Staged): void {
    computation.finished.catch((thrown) => this.fail(thrown));
  }

  private fail(thrown: unknown): void {
    this.complain(thrown);
    if (!(thrown instanceof Cancelled)) this.failure.value = toRefusal(thrown).message;
  }

  /** Shows what went wrong, unless it is only that the work was cancelled. */
  complain(thrown: unknown): void {
    if (!(thrown instanceof Cancelled)) this.notice.value = toRefusal(thrown).message;
  }
}
