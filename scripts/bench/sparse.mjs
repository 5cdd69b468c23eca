// One run on a sparse graph with n bidders, m items and 10 n edges. Prints its time and memory.

import { sparseGraph } from "./instances.mjs";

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
const { arrivals, time } = await import("./measure.mjs");

const n = Number(process.argv[2]);
const m = Number(process.argv[3]);
const ours = arrivals.open(sparseGraph(n, m));
console.log(
  JSON.stringify({
    time: time(() => ours.run()),
    megabytes: (memory?.buffer.byteLength ?? NaN) / 1e6,
  }),
);
