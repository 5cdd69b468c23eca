import { type Signal, signal } from "@preact/signals";
import type { Content, Slot } from "./Slot";

export type Direction = "undo" | "redo";

/** Where an Undo or a Redo leads. */
export interface Entry {
  slot: Slot;
  /** The version to go back to. Null for a step between drafts, which changes neither. */
  content: Content | null;
}

/** The oldest entries are forgotten once all of them together are this long. */
const MOST_CHARACTERS = 100_000_000;

const lengthOf = ({ slot, content }: Entry): number => (content ?? slot.content).draft.length;

export class History {
  private readonly entries: Signal<Record<Direction, Entry[]>> = signal({ undo: [], redo: [] });

  peek(direction: Direction): Entry | undefined {
    return this.entries.value[direction].at(-1);
  }

  /** The drafts that Undo or Redo can lead to. */
  slots(): Slot[] {
    const { undo, redo } = this.entries.value;
    return [...undo, ...redo].map(({ slot }) => slot);
  }

  /** Notes what a new change has replaced. */
  record(entry: Entry): void {
    const undo = [...this.entries.value.undo, entry];
    let length = undo.reduce((sum, kept) => sum + lengthOf(kept), 0);
    while (length > MOST_CHARACTERS && undo.length > 1) {
      const oldest = undo.shift() ?? entry;
      length -= lengthOf(oldest);
    }
    this.entries.value = { undo, redo: [] };
  }

  /** Notes a move to the entry that `peek` gave. `back` is the way back. */
  travel(direction: Direction, back: Entry): void {
    const { undo, redo } = this.entries.value;
    this.entries.value =
      direction === "undo"
        ? { undo: undo.slice(0, -1), redo: [...redo, back] }
        : { undo: [...undo, back], redo: redo.slice(0, -1) };
  }

  /** Forgets the versions of a draft that was changed off the stage, as each would undo that change. */
  forgetVersions(slot: Slot): void {
    const isKept = (entry: Entry): boolean => entry.slot !== slot || entry.content === null;
    const { undo, redo } = this.entries.value;
    this.entries.value = { undo: undo.filter(isKept), redo: redo.filter(isKept) };
  }
}
