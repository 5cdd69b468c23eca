// `npm run bench [-- GROUP …]`: the shipped WebAssembly beside its peers, on the same instances.
// `npm run bench -- --against DIR`: the same beside that of another built checkout.
// It fails if results differ. A missed target is reported and is no failure.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { against } from "./against.mjs";
import { integralOptima } from "./integral.mjs";
import { largePrograms, linearPrograms } from "./lp.mjs";
import { sparse, trials, wholeRuns } from "./matching.mjs";
import { page } from "./page.mjs";
import { shapes } from "./shapes.mjs";

const GROUPS = {
  matching: wholeRuns,
  lp: linearPrograms,
  large: largePrograms,
  integral: integralOptima,
  shapes,
  trials,
  sparse,
  page,
};
const { values: options, positionals: chosen } = parseArgs({
  options: { against: { type: "string" } },
  allowPositionals: true,
});

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log("| Work and peer | Measured | Target | |\n|---|---|---|---|");
if (options.against) await against(options.against);
const runsAll = chosen.length === 0 && !options.against;
for (const [name, group] of Object.entries(GROUPS))
  if (runsAll || chosen.includes(name)) await group();
