// What a clicker steps through in an embed: a run, Rewind, a plot, or some screens of a lesson.

import { type ReadonlySignal, type Signal, batch, computed } from "@preact/signals";
import type { Playback } from "../state/Playback";
import type { Rewinder } from "../state/Rewinder";

export interface Stops {
  count: ReadonlySignal<number>;
  index: ReadonlySignal<number>;
  /** The playback of the run on show. Null if there is none. */
  playback: ReadonlySignal<Playback | null>;
  /** What the host is told in the place of a beat, where there is no run. */
  name?: ReadonlySignal<string | undefined>;
  go(index: number): void;
}

/** The stops of a playback from `first` on. */
export function stopsOfRun(playback: Playback, first = 0): Stops {
  return {
    count: computed(() => playback.positions.value.length - first),
    index: computed(() => Math.max(0, playback.index.value - first)),
    playback: computed(() => playback),
    go: (index) => playback.seekStop(first + index),
  };
}

export function stopsOfRewind(rewinder: Rewinder): Stops {
  return {
    count: computed(() => Math.max(1, rewinder.stops.value.length)),
    index: rewinder.index,
    playback: computed(() => null),
    name: computed(() => "rewind"),
    go: (index) => rewinder.go(index),
  };
}

/** A game or a sheet, which a clicker passes over. */
export function oneStop(name: string): Stops {
  return {
    count: computed(() => 1),
    index: computed(() => 0),
    playback: computed(() => null),
    name: computed(() => name),
    go: () => undefined,
  };
}

/** A plot shows what was measured, and then the bounds and exact values beside that. */
export function stopsOfPlot(showsTheory: Signal<boolean>): Stops {
  return {
    count: computed(() => 2),
    index: computed(() => Number(showsTheory.value)),
    playback: computed(() => null),
    go: (index) => {
      showsTheory.value = index > 0;
    },
  };
}

/** The stops of several parts, one after another. `present` is the index of the part on show. */
export function joinedStops(parts: Stops[], present: Signal<number>): Stops {
  const stopsBefore = (part: number): number =>
    parts.slice(0, part).reduce((sum, { count }) => sum + count.value, 0);
  return {
    count: computed(() => Math.max(1, stopsBefore(parts.length))),
    index: computed(() => stopsBefore(present.value) + (parts[present.value]?.index.value ?? 0)),
    playback: computed(() => parts[present.value]?.playback.value ?? null),
    name: computed(() => parts[present.value]?.name?.value),
    go(index) {
      const part = Math.max(
        0,
        parts.findLastIndex((_, candidate) => stopsBefore(candidate) <= index),
      );
      batch(() => {
        if (part !== present.value) parts[present.value]?.playback.value?.pause();
        present.value = part;
        parts[part]?.go(index - stopsBefore(part));
      });
    },
  };
}
