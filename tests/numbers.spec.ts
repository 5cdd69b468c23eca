import { expect, test } from "@playwright/test";
import { formatGuarantee, formatNumber } from "../web/ui/format";
import { arrivals, arrivalsJson } from "./command";
import { seeded } from "./seeded";

/** Exact halves at the sixth digit on every scale, their neighbours, and ordinary weights. */
function awkwardWeights() {
  const random = seeded(1).fraction;
  const weights = [12345.25, 100000.5, 99999.95, 999999.5, 1.015625, 1e-6, 2.5e-9, 1e15];
  for (let round = 0; round < 200; round++) {
    const wholeDigits = 1 + (round % 7);
    const whole = Math.floor(10 ** (wholeDigits - 1) * (1 + 9 * random()));
    const steps = 2 ** Math.max(1, 7 - wholeDigits);
    const half = whole + (2 * Math.floor((random() * steps) / 2) + 1) / steps;
    weights.push(half, half * (1 - 2 ** -52), half * (1 + 2 ** -52));
    weights.push(random() * 10 ** (12 * random() - 6), Number(`${whole}.000005`));
  }
  return weights;
}

test("a weight reads the same in a label and in its sentence", () => {
  const weights = awkwardWeights();
  const bidders = weights.map((weight, place) => ({
    name: `P${place}`,
    bids: [{ items: ["A"], weight }],
  }));
  const file = JSON.stringify({ arrivals: 1, items: ["A"], bidders });
  const story = arrivals(["run", "-", "--explain", "--algorithm", "greedy"], file);
  const told = [];
  for (const [, place, weight] of story.matchAll(/P(\d+) arrives and bids (\S+) for A/g))
    told[Number(place)] = weight;
  expect(told).toEqual(weights.map(formatNumber));
  expect(told[0]).toBe("12345.3");
});

test("a guarantee reads the same in a label and in its sentence", () => {
  const file = arrivals(["generate", "hypergraph", "-n", "40", "-m", "9", "-d", "4"]);
  for (const sample of ["4", "6", "10", "20", "30", "39"]) {
    const command = ["run", "-", "--sample", sample];
    const label = formatGuarantee(arrivalsJson(command, file).guarantee);
    expect(arrivals(command, file)).toContain(`is at least ${label} of`);
  }
});
