// One run on a sparse graph with n bidders, m items and 10 n edges. Prints its time and memory.

// The library keeps its module to itself, so its memory is noted as the module starts.
const { instantiate } = WebAssembly;
/** @type {WebAssembly.Memory | undefined} */
let memory;
Object.assign(WebAssembly, {
  async instantiate(/** @type {BufferSource} */ bytes, /** @type {WebAssembly.Imports} */ imports) {
    const started = await instantiate(bytes, imports);
    // Node starts modules of its own too, but not from bytes.
    if (started.instance)
      memory = /** @type {WebAssembly.Memory} */ (started.instance.exports.memory);
    return started;
  },
});
const { arrivals, instance, seeded, time } = await import("./measure.mjs");

const n = Number(process.argv[2]);
const m = Number(process.argv[3]);
const below = seeded(1);
const edges = () =>
  Array.from(
    { length: 10 },
    () => /** @type {[number[], number]} */ ([[below(m)], 1 + below(1_000_000)]),
  );
const ours = arrivals.open(instance(m, Array.from({ length: n }, edges)));
console.log(
  JSON.stringify({
    time: time(() => ours.run()),
    megabytes: (memory?.buffer.byteLength ?? NaN) / 1e6,
  }),
);
