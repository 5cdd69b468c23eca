// The plots along a sample size, a parameter or a prime.

import type { Outline, Summary } from "../../generated/types";
import { formatNumber, formatRatio } from "../../ui/format";
import { type Chart, type Datum, type Series, TONES } from "../chart";
import type { Results } from "../results";
import { datum, flat, nameOf, ratioAxis } from "./parts";

export function sampleChart(
  results: Results,
  { contenders, fractional }: Summary,
  outline: Outline,
): Chart {
  const rows = contenders.map((contender, at) => ({
    ...contender,
    k: contender.sample ?? 0,
    exact: results.exact[0]?.[at],
  }));
  const isExact = rows.every(({ exact }) => exact !== undefined);
  const score = ({ exact, value }: (typeof rows)[number]): number =>
    isExact ? (exact ?? 0) : value.mean;
  const best = rows.reduce((best, row) => (score(row) > score(best) ? row : best));
  return {
    id: "sample",
    title: `${nameOf(results, best.name)} with every sample size`,
    finding: `On this instance the best is k = ${best.k}, with ${formatRatio(score(best) / fractional)}.${best.guarantee === null ? "" : " The guarantee must hold on every instance."}`,
    x: { label: "Sample size k", isWhole: true },
    y: ratioAxis(results),
    series: [
      {
        name: "Measured",
        style: "points",
        tone: 0,
        data: rows.map(({ k, value }) => datum(k, value, fractional)),
      },
      {
        name: "Exact",
        style: "exact",
        tone: "ink",
        data: rows.flatMap(({ k, exact }) =>
          exact === undefined ? [] : { x: k, y: exact / fractional },
        ),
      },
      {
        name: "Guarantee",
        style: "bound",
        tone: "ink",
        data: rows.flatMap(({ k, guarantee }) =>
          guarantee === null ? [] : { x: k, y: guarantee },
        ),
      },
    ],
    marks: [...outline.marks.map(([x, name]) => ({ x, name })), { x: best.k, name: "best k" }],
  };
}

/** For each point that has trials, what `read` finds there. */
function along(
  results: Results,
  outline: Outline,
  read: (summary: Summary, x: number) => Datum | null | undefined,
): Datum[] {
  return results.summaries.flatMap(
    (summary, at) => (summary && read(summary, outline.points[at] ?? 0)) ?? [],
  );
}

function contenderSeries(
  results: Results,
  outline: Outline,
  unit: (summary: Summary) => number,
): Series[] {
  return outline.contenders.map(([id], at) => ({
    name: nameOf(results, id),
    style: "band",
    tone: at % TONES,
    data: along(results, outline, (summary, x) =>
      unit(summary) > 0 && summary.contenders[at]
        ? datum(x, summary.contenders[at].value, unit(summary))
        : null,
    ),
  }));
}

export function sweepChart(results: Results, outline: Outline): Chart {
  const parameters = results.catalog.generators.flatMap(({ parameters }) => parameters);
  const [, label = ""] = parameters.find(([id]) => id === results.experiment.parameter) ?? [];
  const guarantee = along(results, outline, ({ contenders: [own] }, x) =>
    typeof own?.guarantee === "number" ? { x, y: own.guarantee } : null,
  );
  return {
    id: "sweep",
    title: "The ratios as the instance grows",
    finding: `Each point is one generated instance${outline.contenders.length > 1 ? ", with all algorithms on the same orders. Where curves coincide, the first hides the others" : ""}.`,
    x: { label, isWhole: true, isLog: results.experiment.largest > 12 },
    y: ratioAxis(results),
    series: [
      ...contenderSeries(results, outline, ({ fractional }) => fractional),
      {
        name: `Guarantee of ${nameOf(results, outline.contenders[0]?.[0] ?? "")}`,
        style: "bound",
        tone: "ink",
        data: guarantee,
      },
    ],
  };
}

export function lowerBoundChart(results: Results, outline: Outline): Chart {
  const { points, optima } = outline;
  return {
    id: "lower-bound",
    title: "Theorem 7: OPT climbs, and no online algorithm follows",
    finding: `The expected optimum rises to ${formatNumber(Number(optima.at(-1)?.toFixed(4)))} at q = ${points.at(-1)}. Every online algorithm earns less than 2 in expectation; greedy comes so close that its measured mean can stray above.`,
    x: { label: "Prime q, which is also d", isLog: true },
    y: { label: "Expected value", spans: [0] },
    series: [
      {
        name: "OPT, measured",
        style: "points",
        tone: 3,
        data: along(results, outline, ({ optimum }, x) => optimum && datum(x, optimum)),
      },
      {
        name: "OPT, exact",
        style: "exact",
        tone: "ink",
        data: points.map((x, at) => ({ x, y: optima[at] ?? 0 })),
      },
      ...contenderSeries(results, outline, () => 1),
      ...outline.contenders.map(([id], contender): Series => ({
        name: `${nameOf(results, id)}, exact`,
        style: "exact",
        tone: contender % TONES,
        data: points.flatMap((x, at) =>
          [results.exact[at]?.[contender] ?? []].flat().map((y) => ({ x, y })),
        ),
      })),
      ...flat("The bound of 2", "bound", 2, [points[0] ?? 2, points.at(-1) ?? 2]),
    ],
  };
}
