// `npm run bench [-- GROUP …]`: the shipped WebAssembly beside its peers, on the same instances.
// It fails if results differ. A missed target is reported and is no failure.

import { cpus } from "node:os";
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
const chosen = process.argv.slice(2);

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log("| Work and peer | Measured | Target | |\n|---|---|---|---|");
for (const [name, group] of Object.entries(GROUPS))
  if (chosen.length === 0 || chosen.includes(name)) await group();
