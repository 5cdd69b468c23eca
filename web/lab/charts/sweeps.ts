// The plots along a sample size, a parameter or a prime.

import type { Outline } from "../../generated/types";
import { formatNumber, formatRatio } from "../../ui/format";
import type { Chart, Datum, Series } from "../chart";
import type { Measured, Results } from "../results";
import { datum, flat, nameOf, ratioAxis } from "./parts";

/** At least one sample size must have been measured. */
export function sampleChart(results: Results, outline: Outline): Chart {
  const rows = (results.measured[0] ?? []).flatMap((own, at) =>
    own ? { ...own, k: own.sample ?? 0, exact: results.exact[0]?.[at] } : [],
  );
  const fractional = rows[0]?.fractional ?? 1;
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
        sources: rows,
        data: rows.map(({ k, value, trials }) => datum(k, value, trials, fractional)),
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

/** For each point at which a contender has trials, what `read` finds there. */
function along(
  { measured, outline }: Results,
  contender: number,
  read: (own: Measured, x: number) => Datum | null,
): Datum[] {
  return measured.flatMap((row, at) => {
    const own = row[contender];
    return (own && read(own, outline?.points[at] ?? 0)) ?? [];
  });
}

function contenderSeries(
  results: Results,
  outline: Outline,
  unit: (own: Measured) => number,
): Series[] {
  return outline.contenders.map(([id], at) => ({
    name: nameOf(results, id),
    style: "band",
    tone: at,
    sources: results.measured.map((row) => row[at]),
    data: along(results, at, (own, x) =>
      unit(own) > 0 ? datum(x, own.value, own.trials, unit(own)) : null,
    ),
  }));
}

export function sweepChart(results: Results, outline: Outline): Chart {
  const parameters = results.catalog.generators.flatMap(({ parameters }) => parameters);
  const [, label = ""] = parameters.find(([id]) => id === results.view.experiment.parameter) ?? [];
  const guarantee = along(results, 0, (own, x) =>
    own.guarantee === null ? null : { x, y: own.guarantee },
  );
  return {
    id: "sweep",
    title: "The ratios as the instance grows",
    finding: `Each point is one generated instance${outline.contenders.length > 1 ? ", with all algorithms on the same orders. Where curves coincide, the first hides the others" : ""}.`,
    x: { label, isWhole: true, isLog: results.view.experiment.largest > 12 },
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

/**
 * Greedy comes within 0.03 of the bound, which thousands of trials cannot resolve. So it is drawn by
 * its exact value, and its measured mean starts hidden.
 */
export function lowerBoundChart(results: Results, outline: Outline): Chart {
  const { points, optima, contenders } = outline;
  const exactOf = (contender: number): Datum[] =>
    points.flatMap((x, at) => [results.exact[at]?.[contender] ?? []].flat().map((y) => ({ x, y })));
  const greedy = contenders.findIndex(([id]) => id === "greedy");
  const online = contenderSeries(results, outline, () => 1).flatMap((own, at): Series[] =>
    at === greedy
      ? [
          { ...own, name: `${own.name}, exact`, data: exactOf(at), sources: [] },
          { ...own, name: `${own.name}, measured`, style: "points", tone: 4, isHidden: true },
        ]
      : [own],
  );
  const mostTried = (row: (Measured | null)[]): Measured | undefined =>
    row.flatMap((own) => own ?? []).toSorted((a, b) => b.trials - a.trials)[0];
  const optimum = results.measured.flatMap((row, at) => {
    const own = mostTried(row);
    return own?.optimum ? datum(points[at] ?? 0, own.optimum, own.trials) : [];
  });
  return {
    id: "lower-bound",
    title: "Theorem 7: OPT climbs, and no online algorithm follows",
    finding: `The expected optimum rises to ${formatNumber(Number(optima.at(-1)?.toFixed(4)))} at q = ${points.at(-1)}. Every online algorithm earns less than 2 in expectation.${greedy < 0 ? "" : " Greedy comes so close that only its exact value shows this."}`,
    x: { label: "Prime q, which is also d", isLog: true },
    y: { label: "Expected value", spans: [0] },
    series: [
      { name: "OPT, measured", style: "points", tone: 3, data: optimum },
      {
        name: "OPT, exact",
        style: "exact",
        tone: "ink",
        data: points.map((x, at) => ({ x, y: optima[at] ?? 0 })),
      },
      ...online,
      ...flat("The bound of 2", "bound", 2, [points[0] ?? 2, points.at(-1) ?? 2]),
    ],
  };
}
