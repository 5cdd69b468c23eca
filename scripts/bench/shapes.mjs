// Shapes that a general method would stall on, each beside an easier one.

import { arrivals, assertEqual, command, cost, time } from "./measure.mjs";

/** @type {(recipe: string) => string} */
const generated = (recipe) => command(`generate ${recipe}`);

/** @returns {void} */
export function shapes() {
  const graph = arrivals.open(generated("graph -n 5000 -m 5000 --bids 5"));
  const run = (/** @type {string} */ algorithm) => graph.run({ algorithm, sample: 1839 });
  const matching = time(() => run("matching"));
  for (const algorithm of ["hypermatching", "submodular"]) {
    assertEqual(run(algorithm).value, run("matching").value);
    cost(
      `\`${algorithm}\` on a 5000×5000 graph: \`matching\``,
      time(() => run(algorithm)),
      matching,
      3,
    );
  }

  // An instance remembers its optimum, so each repeat opens it anew.
  const additive = (/** @type {number} */ m) => {
    const file = generated(`auction -n 10 -m ${m} -d ${m} --valuation additive`);
    return time(() => arrivals.open(file).optimum());
  };
  for (const m of [200, 2000])
    cost(
      `Reading and \`optimum\`, 10 additive bidders, ${m} items: a tenth of the items`,
      additive(m),
      additive(m / 10),
      20,
    );

  const ads = (/** @type {number} */ b) => {
    const instance = arrivals.open(generated(`graph -n ${20 * b} -m 10 --bids 5 -b ${b}`));
    return time(() => instance.run());
  };
  for (const b of [1000, 10_000])
    cost(
      `\`matching\`, ${20 * b} bidders, 10 items of ${b} copies: a tenth of both`,
      ads(b),
      ads(b / 10),
      20,
    );
}
