import { type ReadonlySignal, type Signal, batch, computed, effect, signal } from "@preact/signals";
import type { Run } from "../engine/runs";
import type { Prediction, PredictionOption } from "../generated/types";
import { clamp } from "../ui/geometry";
import type { TabMemory } from "./TabMemory";
import type { Frame } from "./frame";
import { type Choices, PACES, type Pace, WHOLE_RUN, framesAt, positionsOf } from "./stops";
import { END, PHASES, Phase, START, indexAt, stepOf } from "./timeline";

/** The option that the user chose for each question. */
type Guesses = Map<Prediction, PredictionOption>;

export const SPEEDS = [0.5, 1, 2, 4, 16];

/** While playing, a beat stays for about the time that it takes to read. These are milliseconds. */
const DWELL = { quietBeat: 260, least: 700, perCharacter: 22 };
/** A longer sentence gets no more time, so that playing does not seem to stall. */
const MOST_TIMED_CHARACTERS = 160;

/** Where in its runs the page is. It replays traces and decides nothing. */
export class Playback {
  readonly isPlaying: Signal<boolean> = signal(false);
  readonly speed: Signal<number> = signal(1);
  /** Whether the offline optimum is laid over the result at the end. */
  readonly showsOptimum: Signal<boolean> = signal(false);
  /** The position last asked for. The runs may not have it. */
  readonly wanted: Signal<number> = signal(START);

  readonly choices: Signal<Choices> = signal(WHOLE_RUN);
  /** Whether the player stops before each decision, until the user has guessed. */
  readonly asks: Signal<boolean> = signal(false);
  /** The questions about these runs, or null until they have been fetched. */
  readonly questions: Signal<Prediction[] | null> = signal(null);
  readonly guesses: Signal<Guesses> = signal<Guesses>(new Map());

  /** A question is asked at a beat, so no beat is skipped while the player asks. */
  readonly pace: ReadonlySignal<Pace> = computed(() =>
    this.asks.value ? "beats" : this.choices.value.pace,
  );
  private readonly choicesInForce: ReadonlySignal<Choices> = computed(() => ({
    ...this.choices.value,
    pace: this.pace.value,
  }));
  private readonly runPositions: ReadonlySignal<number[]> = computed(() =>
    positionsOf(this.runs.value, this.choicesInForce.value),
  );
  readonly isComputed: ReadonlySignal<boolean> = computed(() =>
    this.runs.value.every((run) => run.closing !== null),
  );
  /** Whether the last stop is the end with the optimum laid over it. */
  private readonly endsWithOptimum: ReadonlySignal<boolean> = computed(
    () =>
      this.choices.value.optimum &&
      this.isComputed.value &&
      Boolean(this.runs.value[0]?.steps.length),
  );
  /** The stops, which one step moves between. */
  readonly positions: ReadonlySignal<number[]> = computed(() =>
    this.endsWithOptimum.value ? [...this.runPositions.value, END] : this.runPositions.value,
  );
  readonly index: ReadonlySignal<number> = computed(() => {
    const runPositions = this.runPositions.value;
    const isPastRun =
      this.wanted.value === END && (this.showsOptimum.value || runPositions.at(-1) !== END);
    return this.endsWithOptimum.value && isPastRun
      ? runPositions.length
      : indexAt(runPositions, this.wanted.value);
  });
  readonly position: ReadonlySignal<number> = computed(
    () => this.positions.value[this.index.value] ?? START,
  );
  readonly isAtLast: ReadonlySignal<boolean> = computed(
    () => this.index.value === this.positions.value.length - 1,
  );
  /** One for each run. */
  readonly frames: ReadonlySignal<Frame[]> = computed(() =>
    framesAt(this.runs.value, this.position.value, this.choicesInForce.value),
  );
  /** The question about the present arrival. */
  readonly question: ReadonlySignal<Prediction | undefined> = computed(() =>
    this.questions.value?.find(({ step }) => step === stepOf(this.position.value)),
  );
  readonly isAsking: ReadonlySignal<boolean> = computed(() => {
    const question = this.question.value;
    const phase = question?.isAfterSolving ? Phase.solve : Phase.reveal;
    return (
      !!question && this.position.value % PHASES === phase && !this.guesses.value.has(question)
    );
  });

  constructor(readonly runs: ReadonlySignal<Run[]>) {
    // The first step stays the same object while a run grows, so a new one means a new run.
    computed(() => runs.value[0]?.steps[0]).subscribe(() => {
      this.questions.value = null;
      this.guesses.value = new Map();
    });
    effect(() => {
      if (!this.isPlaying.value) return;
      if (this.awaitsGuess()) {
        this.isPlaying.value = false;
        return;
      }
      if (this.isAtLast.value) {
        if (this.isComputed.value) this.isPlaying.value = false;
        return;
      }
      const timer = setTimeout(() => this.advance(1), this.dwell() / this.speed.value);
      return () => clearTimeout(timer);
    });
  }

  togglePlay(): void {
    if (!this.isPlaying.value) {
      if (this.isAtLast.value) this.moveTo(0);
      this.advance(1);
    }
    this.isPlaying.value = !this.isPlaying.value;
  }

  /** Pauses at the stop that is shown. */
  pause(): void {
    this.step(0);
  }

  /** Pauses, and moves by some stops. */
  step(stops: number): void {
    this.isPlaying.value = false;
    this.advance(stops);
  }

  /** Pauses at the last beat of the next or the previous arrival. */
  stepArrival(direction: 1 | -1): void {
    const positions = this.positions.value;
    const index = this.index.value;
    const step = stepOf(positions[index + Math.max(direction, 0)] ?? END);
    if (direction < 0 && step === END) this.step(-1);
    else this.seek((direction > 0 ? step + 1 : step) * PHASES - 1);
  }

  /** Pauses at a position. */
  seek(position: number): void {
    batch(() => {
      this.isPlaying.value = false;
      if (this.endsWithOptimum.value) this.showsOptimum.value = position === END;
      this.wanted.value = Math.max(START, position);
    });
  }

  /** Pauses at one of the stops, counted from 0. */
  seekStop(index: number): void {
    batch(() => {
      this.isPlaying.value = false;
      this.moveTo(index);
    });
  }

  /** The place that is shown becomes the one that is wanted, so that a link has it too. */
  setPace(pace: Pace): void {
    this.choices.value = { ...this.choices.value, pace };
    this.wanted.value = this.position.value;
  }

  /** Takes up the pace and the speed from before a reload, and keeps them for the next one. */
  keepPace(memory: TabMemory): void {
    const { pace, speed } = memory.take("player");
    if (typeof pace === "string" && Object.hasOwn(PACES, pace))
      this.choices.value = { ...this.choices.value, pace: pace as Pace };
    this.speed.value = SPEEDS.find((offered) => offered === speed) ?? this.speed.value;
    effect(() => memory.keep("player", { pace: this.choices.value.pace, speed: this.speed.value }));
  }

  rewind(): void {
    this.seek(START);
    this.showsOptimum.value = false;
  }

  /** Answers the present question, and shows how the arrival ends. */
  guess(option: PredictionOption): void {
    const question = this.question.value;
    if (question) this.guesses.value = new Map(this.guesses.value).set(question, option);
    this.stepArrival(1);
  }

  private awaitsGuess(): boolean {
    if (!this.asks.value) return false;
    if (this.questions.value) return this.isAsking.value;
    // Until the questions are there, the player waits wherever one could come.
    return this.frames.value[0]?.beat?.kind === "reveal";
  }

  private advance(stops: number): void {
    if (stops > 0 && this.awaitsGuess()) return;
    this.moveTo(this.index.value + stops);
  }

  private moveTo(index: number): void {
    const positions = this.positions.value;
    const stop = clamp(index, 0, positions.length - 1);
    batch(() => {
      if (this.endsWithOptimum.value) this.showsOptimum.value = stop === positions.length - 1;
      this.wanted.value = positions[stop] ?? START;
    });
  }

  /** How long the present beat stays at normal speed, in milliseconds. */
  private dwell(): number {
    const frames = this.frames.value;
    if (frames.every((frame) => frame.beat?.quiet)) return DWELL.quietBeat;
    const characters = Math.max(...frames.map((frame) => frame.sentence.length));
    return DWELL.least + DWELL.perCharacter * Math.min(MOST_TIMED_CHARACTERS, characters);
  }
}
