import { type ReadonlySignal, type Signal, computed, effect, signal } from "@preact/signals";
import type { Run } from "../engine/runs";
import type { ToldStep } from "../generated/types";
import { type Frame, frameAt } from "./frame";
import { END, PHASES, Phase, START, indexAt, stepOf, timeline } from "./timeline";

export const SPEEDS = [0.5, 1, 2, 4, 16];

/** Where in its runs the page is. It replays traces and decides nothing. */
export class Playback {
  readonly isPlaying: Signal<boolean> = signal(false);
  readonly speed: Signal<number> = signal(1);
  /** Whether the offline optimum is laid over the result at the end. */
  readonly showsOptimum: Signal<boolean> = signal(false);
  /** The position last asked for. The runs may not have it. */
  readonly wanted: Signal<number> = signal(START);

  /** The first and the last step that can be played, counting from 1. */
  readonly range: Signal<[number, number]> = signal([0, Infinity]);
  /** Whether it stops before each decision, until the user has guessed. */
  readonly asks: Signal<boolean> = signal(false);
  readonly guesses: Signal<Map<ToldStep, number>> = signal(new Map<ToldStep, number>());

  readonly positions: ReadonlySignal<number[]> = computed(() => {
    const all = timeline(this.runs.value);
    const [from, to] = this.range.value;
    const last = to >= (this.runs.value[0]?.steps.length ?? 0) ? END : to * PHASES - 1;
    const first = indexAt(all, (from - 1) * PHASES - 1);
    return all.slice(first, Math.max(first, indexAt(all, last)) + 1);
  });
  readonly index: ReadonlySignal<number> = computed(() =>
    indexAt(this.positions.value, this.wanted.value),
  );
  readonly position: ReadonlySignal<number> = computed(
    () => this.positions.value[this.index.value] ?? START,
  );
  readonly isAtLast: ReadonlySignal<boolean> = computed(
    () => this.index.value === this.positions.value.length - 1,
  );
  /** One for each run. */
  readonly frames: ReadonlySignal<Frame[]> = computed(() =>
    this.runs.value.map((run) => frameAt(run, this.position.value)),
  );

  constructor(readonly runs: ReadonlySignal<Run[]>) {
    computed(() => runs.value[0]?.steps[0]).subscribe(() => (this.guesses.value = new Map()));
    effect(() => {
      if (!this.isPlaying.value) return;
      if (this.awaitsGuess()) return void (this.isPlaying.value = false);
      if (this.isAtLast.value) {
        if (runs.value.every((run) => run.closing !== null)) this.isPlaying.value = false;
        return;
      }
      const timer = setTimeout(() => this.advance(1), this.dwell() / this.speed.value);
      return () => clearTimeout(timer);
    });
  }

  togglePlay(): void {
    if (!this.isPlaying.value) {
      if (this.isAtLast.value) this.wanted.value = START;
      this.advance(1);
    }
    this.isPlaying.value = !this.isPlaying.value;
  }

  /** Pauses, and moves by some beats. */
  step(beats: number): void {
    this.isPlaying.value = false;
    this.advance(beats);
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
    this.isPlaying.value = false;
    this.wanted.value = Math.max(START, position);
  }

  rewind(): void {
    this.seek(START);
    this.showsOptimum.value = false;
  }

  /** Answers the present question, and shows how the arrival ends. */
  guess(option: number): void {
    const [frame] = this.frames.value;
    if (frame?.step) this.guesses.value = new Map(this.guesses.value).set(frame.step, option);
    this.stepArrival(1);
  }

  private awaitsGuess(): boolean {
    const [{ step = null, phase = 0 } = {}] = this.frames.value;
    return (
      this.asks.value &&
      phase === Phase.reveal &&
      Boolean(step?.question) &&
      step !== null &&
      !this.guesses.value.has(step)
    );
  }

  private advance(beats: number): void {
    if (beats > 0 && this.awaitsGuess()) return;
    this.wanted.value = this.positions.value[this.index.value + beats] ?? this.position.value;
  }

  /** How long a beat stays, in milliseconds: about the time to read it. */
  private dwell(): number {
    if (this.frames.value.every((frame) => frame.beat?.quiet)) return 260;

    return (
      700 + 22 * Math.min(160, Math.max(...this.frames.value.map((frame) => frame.sentence.length)))
    );
  }
}
