// The plots of plain trials.

import type { Outline } from "../../generated/types";
import { counted, formatGuarantee, formatRatio } from "../../ui/format";
import type { Chart, Datum, Mark } from "../chart";
import type { Measured, Results } from "../results";
import {
  type OpenTrial,
  dataOf,
  datum,
  horizontalLine,
  interval,
  nameOf,
  peakOf,
  ratioAxis,
} from "./parts";

const NOT_YET = "No trial of it has finished.";

function guaranteeOf(name: string, bound?: Datum): string | undefined {
  return (
    bound &&
    `On every instance of this size, ${name} averages at least ${formatGuarantee(bound.y)}.`
  );
}

function convergence(results: Results, name: string, measured: Measured | null): Chart {
  const { fractional = 1, trials = 1, convergence = [] } = measured ?? {};
  const [firstCount = 1] = convergence[0] ?? [];
  const ends = [firstCount, trials];
  const exact = results.exact[0]?.[0];
  const note = trials > 1 ? " (95% interval)" : "";
  return {
    id: "convergence",
    title: `The mean ratio of ${name}`,
    finding: measured
      ? `After ${counted(trials, "trial")} it is ${interval(measured.value, fractional, trials)}${note}.`
      : NOT_YET,
    gist: (shown) => [
      measured
        ? `Over ${counted(trials, "random order")}, ${name} averages ${interval(measured.value, fractional, trials)}.`
        : NOT_YET,
      guaranteeOf(name, dataOf(shown, "bound")[0]),
    ],
    x: { label: "Trials", isLog: true },
    y: ratioAxis(results),
    series: [
      {
        id: "mean",
        label: "Mean so far",
        style: "band",
        sources: [measured],
        tone: 0,
        data: convergence.map(([count, estimate]) => datum(count, estimate, count, fractional)),
      },
      ...horizontalLine(
        { id: "exact", label: "Exact", style: "exact" },
        measured && exact !== undefined ? exact / fractional : null,
        ends,
      ),
      ...horizontalLine(
        { id: "guarantee", label: "Guarantee", style: "bound" },
        measured?.guarantee,
        ends,
      ),
    ],
  };
}

function histogram(
  results: Results,
  name: string,
  measured: Measured | null,
  open?: OpenTrial,
): Chart {
  const { histogram = [], trials = 1, guarantee = null } = measured ?? {};
  const bar = ([count, trial]: [number, number | null], bin: number): Datum => ({
    x: (bin + 0.5) / histogram.length,
    y: count / trials,
    action:
      open && trial !== null
        ? {
            label: `Open a run with a ratio from ${5 * bin}% to ${5 * bin + 5}%`,
            run: () => open(0, trial),
          }
        : undefined,
  });
  const marks: Mark[] = [];
  if (measured)
    marks.push({ id: "mean", label: "mean", x: measured.value.mean / measured.fractional });
  if (guarantee !== null) marks.push({ id: "guarantee", label: "guarantee", x: guarantee });
  const hint = open ? " Press a bar to watch one." : "";
  return {
    id: "histogram",
    title: `Single runs of ${name}`,
    finding: measured
      ? `Single runs can fall on both sides of the mean, and a guarantee is only about the mean.${hint}`
      : NOT_YET,
    gist: () => [
      `What ${name} earns in one run depends on the order.`,
      measured
        ? `Over ${counted(trials, "random order")}, ${name} averages ${formatRatio(measured.value.mean / measured.fractional)}.`
        : NOT_YET,
    ],
    x: { ...ratioAxis(results), spans: [0, 1] },
    y: { label: "Share of trials", isShare: true, spans: [0] },
    series: [
      {
        id: "trials",
        label: "Trials",
        style: "bars",
        tone: 0,
        isUnlisted: true,
        data: histogram.map(bar),
      },
    ],
    marks,
  };
}

function winnerOf(names: string[], row: (Measured | null)[]): { winner: string; caution: string } {
  const [best] = row
    .flatMap((measured) => measured ?? [])
    .toSorted((a, b) => b.value.mean - a.value.mean);
  const winners = names.filter((_, contender) => row[contender]?.value.mean === best?.value.mean);
  if (winners.length > 1)
    return { winner: `On this instance ${winners.join(" and ")} have earned most.`, caution: "" };
  const caution =
    best?.guarantee === null ? " It has no guarantee, and other weights can defeat it." : "";
  return { winner: `On this instance ${winners.join()} has earned most.`, caution };
}

function comparison(results: Results, names: string[], row: (Measured | null)[]): Chart {
  const exact: Datum[] = [];
  const guarantees: Datum[] = [];
  const means: Datum[] = [];
  for (const [x, measured] of row.entries()) {
    if (!measured) continue;
    const { value, trials, fractional, guarantee } = measured;
    const exactValue = results.exact[0]?.[x];
    means.push({
      ...datum(x, value, trials, fractional),
      note: formatRatio(value.mean / fractional),
    });
    if (exactValue !== undefined) exact.push({ x, y: exactValue / fractional });
    if (guarantee !== null) guarantees.push({ x, y: guarantee });
  }
  const { winner, caution } = winnerOf(names, row);
  return {
    id: "algorithms",
    title: "All algorithms on the same orders",
    finding: winner + caution,
    gist: (shown) => {
      const bound = peakOf(dataOf(shown, "bound"));
      return [winner, guaranteeOf(names[bound?.x ?? 0] ?? "", bound)];
    },
    x: { label: "Algorithm", names },
    y: { ...ratioAxis(results), spans: [0] },
    series: [
      { id: "measured", label: "Measured", style: "bars", sources: row, tone: 0, data: means },
      { id: "exact", label: "Exact", style: "exact", tone: "exact", data: exact },
      { id: "guarantee", label: "Guarantee", style: "bound", tone: "bound", data: guarantees },
    ],
  };
}

/** Two plots of the first contender, and one that compares all. */
export function trialCharts(results: Results, outline: Outline, open?: OpenTrial): Chart[] {
  const names = outline.contenders.map(([algorithm]) => nameOf(results, algorithm));
  const row = results.measured[0] ?? [];
  const [leadName = ""] = names;
  const [lead = null] = row;
  return [
    convergence(results, leadName, lead),
    histogram(results, leadName, lead, open),
    comparison(results, names, row),
  ];
}
