// All state of the interpreter is in its memory. Putting that back as it was takes microseconds, and
// leaves no place in which code could keep something from one run to the next.

/** Zeros after the last word that is set may still be in use. */
const MARGIN_WORDS = 8192;
/** A word in the unused depth of the stack, which has 5 MB between the static data and the heap. */
const IN_STACK = 1 << 19;

/** The memory of a module that is between two calls: its static data, and its heap. */
export class SavedMemory {
  /** Copies of the two stretches of memory, each with the index of its first word. */
  private readonly parts: { start: number; saved: Int32Array }[];

  constructor(private readonly memory: WebAssembly.Memory) {
    const words = new Int32Array(memory.buffer);
    let staticEnd = IN_STACK;
    while (words[staticEnd] === 0) staticEnd--;
    let heapStart = IN_STACK;
    while (words[heapStart] === 0) heapStart++;
    let heapEnd = words.length - 1;
    while (words[heapEnd] === 0) heapEnd--;
    this.parts = [
      { start: 0, saved: words.slice(0, staticEnd + MARGIN_WORDS) },
      { start: heapStart, saved: words.slice(heapStart, heapEnd + MARGIN_WORDS) },
    ];
  }

  restore(): void {
    const words = new Int32Array(this.memory.buffer);
    for (const { start, saved } of this.parts) words.set(saved, start);
  }
}
