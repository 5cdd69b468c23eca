// The plots along a sample size, a parameter or a prime.

import { algorithmOf } from "../../engine/runs";
import type { Outline } from "../../generated/types";
import { formatGuarantee, formatRatio, formatSignificant } from "../../ui/format";
import type { Chart, Datum, Mark, Series } from "../chart";
import type { Measured, Results } from "../results";
import { dataOf, datum, horizontalLine, nameOf, peakOf, ratioAxis } from "./parts";

/** The engine sweeps over every value up to this, and beyond it in geometric steps. */
const LARGEST_LINEAR_SWEEP = 12;

function marksOf({ marks, markIds }: Outline): Mark[] {
  return markIds.map((id, place) => {
    const [x = 0, label = ""] = marks[place] ?? [];
    return { id, label, x };
  });
}

/** At least one sample size must have been measured. */
export function sampleChart(results: Results, outline: Outline): Chart {
  const rows = (results.measured[0] ?? []).flatMap((measured, contender) =>
    measured ? { ...measured, k: measured.sample ?? 0, exact: results.exact[0]?.[contender] } : [],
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
    gist: (shown) => {
      const peak = peakOf(dataOf(shown, "bound"));
      return [
        `On this instance ${nameOf(results, best.name)} does best with a sample of ${best.k}, and earns ${formatRatio(score(best) / fractional)}.`,
        peak && `On every instance, the best sample size guarantees ${formatGuarantee(peak.y)}.`,
      ];
    },
    x: { label: "Sample size k", isWhole: true, spans: [0, results.scene.bidders.length - 1] },
    y: ratioAxis(results),
    series: [
      {
        id: "measured",
        label: "Measured",
        style: "points",
        tone: 0,
        sources: rows,
        data: rows.map(({ k, value, trials }) => datum(k, value, trials, fractional)),
      },
      {
        id: "exact",
        label: "Exact",
        style: "exact",
        tone: "exact",
        data: rows.flatMap(({ k, exact }) =>
          exact === undefined ? [] : { x: k, y: exact / fractional },
        ),
      },
      {
        id: "guarantee",
        label: "Guarantee",
        style: "bound",
        tone: "bound",
        data: rows.flatMap(({ k, guarantee }) =>
          guarantee === null ? [] : { x: k, y: guarantee },
        ),
      },
    ],
    marks: [...marksOf(outline), { id: "best-k", label: "best k", x: best.k }],
  };
}

/** For each point at which a contender has trials, what `read` finds there. */
function alongPoints(
  results: Results,
  contender: number,
  read: (measured: Measured, x: number) => Datum | null,
): Datum[] {
  return results.measured.flatMap((row, point) => {
    const measured = row[contender];
    if (!measured) return [];
    return read(measured, results.outline?.points[point] ?? 0) ?? [];
  });
}

/** For each contender, its mean at each point in multiples of `unit`. */
function contenderSeries(
  results: Results,
  outline: Outline,
  unit: (measured: Measured) => number,
): Series[] {
  return outline.contenders.map(([algorithm], contender) => ({
    id: `measured:${algorithm}`,
    label: nameOf(results, algorithm),
    style: "band",
    tone: contender,
    sources: results.measured.map((row) => row[contender]),
    data: alongPoints(results, contender, (measured, x) =>
      unit(measured) > 0 ? datum(x, measured.value, measured.trials, unit(measured)) : null,
    ),
  }));
}

/** Says where the highest and the lowest of these curves end. */
function endsOf(curves: Series[]): string {
  const ends = curves.map(({ label, data }) => ({ label, y: data.at(-1)?.y ?? 0 }));
  const [best, ...others] = ends.sort((a, b) => b.y - a.y);
  if (!best) return "Each point is one generated instance.";
  const worst = others.at(-1);
  const contrast = worst ? `, and ${worst.label} ${formatRatio(worst.y)}` : "";
  return `On the largest instance ${best.label} earns ${formatRatio(best.y)}${contrast}.`;
}

export function sweepChart(results: Results, outline: Outline): Chart {
  const { parameter, largest } = results.view.experiment;
  const parameters = results.catalog.generators.flatMap(({ parameters }) => parameters);
  const [, label = ""] = parameters.find(([id]) => id === parameter) ?? [];
  const [leadAlgorithm = ""] = outline.contenders[0] ?? [];
  return {
    id: "sweep",
    title: "The ratios as the instance grows",
    finding: `Each point is one generated instance${outline.contenders.length > 1 ? ", with all algorithms on the same orders. Where curves coincide, the first hides the others" : ""}.`,
    gist: (shown) => [
      endsOf(shown.filter(({ style }) => style === "band")),
      `On every instance, the true mean of ${nameOf(results, leadAlgorithm)} is at least its guarantee.`,
    ],
    x: { label, isWhole: true, isLog: largest > LARGEST_LINEAR_SWEEP, spans: outline.points },
    y: ratioAxis(results),
    series: [
      ...contenderSeries(results, outline, ({ fractional }) => fractional),
      {
        id: `guarantee:${leadAlgorithm}`,
        label: `Guarantee of ${nameOf(results, leadAlgorithm)}`,
        style: "bound",
        tone: "bound",
        data: alongPoints(results, 0, ({ guarantee }, x) =>
          guarantee === null ? null : { x, y: guarantee },
        ),
      },
    ],
  };
}

/**
 * An algorithm whose exact value is known is drawn by that, and its measured mean starts hidden.
 * Greedy is one: it comes within 0.03 of the bound, which thousands of trials cannot resolve.
 */
export function lowerBoundChart(results: Results, outline: Outline): Chart {
  const { points, optima, contenders } = outline;
  const exactOf = (contender: number): Datum[] =>
    points.flatMap((x, point) => {
      const y = results.exact[point]?.[contender];
      return y === undefined ? [] : { x, y };
    });
  const algorithms = contenders.map(([algorithm]) => algorithm);
  const exactlyKnown = algorithms.filter(
    (id) => algorithmOf(results.scene, id)?.isExactOnLowerBound,
  );
  const remarks = exactlyKnown.map(
    (id) => ` ${nameOf(results, id)} comes so close that only its exact value shows this.`,
  );
  const online = contenderSeries(results, outline, () => 1).flatMap(
    (series, contender): Series[] => {
      const algorithm = algorithms[contender] ?? "";
      if (!exactlyKnown.includes(algorithm)) return [series];
      return [
        {
          ...series,
          id: `exact:${algorithm}`,
          label: `${series.label}, exact`,
          data: exactOf(contender),
          sources: [],
        },
        {
          ...series,
          label: `${series.label}, measured`,
          style: "points",
          tone: contenders.length + exactlyKnown.indexOf(algorithm),
          isHidden: true,
        },
      ];
    },
  );
  // All contenders meet the same instances, so the one with the most trials has the best estimate.
  const optimum = results.measured.flatMap((row, point) => {
    const [mostTried] = row
      .flatMap((measured) => measured ?? [])
      .toSorted((a, b) => b.trials - a.trials);
    return mostTried?.optimum ? datum(points[point] ?? 0, mostTried.optimum, mostTried.trials) : [];
  });
  return {
    id: "lower-bound",
    title: "Theorem 7: OPT climbs, and no online algorithm follows",
    finding: `The expected optimum rises to ${formatSignificant(optima.at(-1) ?? 0, 5)} at q = ${points.at(-1)}. Every online algorithm earns less than 2 in expectation.${remarks.join("")}`,
    gist: () => [
      "The optimum keeps growing with q, and the online algorithms fall behind.",
      "However large q is, no online algorithm averages as much as 2.",
    ],
    x: { label: "Prime q, which is also d", isLog: true, spans: points },
    y: { label: "Expected value" },
    series: [
      {
        id: "measured-optimum",
        label: "OPT, measured",
        style: "points",
        tone: "optimum",
        data: optimum,
      },
      {
        id: "exact-optimum",
        label: "OPT, exact",
        style: "exact",
        tone: "exact",
        data: points.map((x, point) => ({ x, y: optima[point] ?? 0 })),
      },
      ...online,
      ...horizontalLine({ id: "bound", label: "The bound of 2", style: "bound" }, 2, [
        points[0] ?? 2,
        points.at(-1) ?? 2,
      ]),
    ],
  };
}
