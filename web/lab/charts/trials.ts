// The plots of plain trials.

import type { Outline } from "../../generated/types";
import { counted } from "../../ui/format";
import type { Chart, Datum } from "../chart";
import type { Measured, Results } from "../results";
import { type OpenTrial, datum, flat, interval, nameOf, ratioAxis } from "./parts";

const NOT_YET = "No trial of it has finished.";

function convergence(results: Results, name: string, own: Measured | null): Chart {
  const { fractional = 1, trials = 1, convergence = [] } = own ?? {};
  const ends = [convergence[0]?.[0] ?? 1, trials];
  const exact = results.exact[0]?.[0];
  return {
    id: "convergence",
    title: `The mean ratio of ${name}`,
    finding: own
      ? `After ${counted(trials, "trial")} it is ${interval(own.value, fractional, trials)}${trials > 1 ? " (95% interval)" : ""}.`
      : NOT_YET,
    x: { label: "Trials", isLog: true },
    y: ratioAxis(results),
    series: [
      {
        name: "Mean so far",
        style: "band",
        sources: [own],
        tone: 0,
        data: convergence.map(([count, estimate]) => datum(count, estimate, count, fractional)),
      },
      ...flat("Exact", "steps", own && exact !== undefined ? exact / fractional : null, ends),
      ...flat("Guarantee", "bound", own?.guarantee, ends),
    ],
  };
}

function histogram(results: Results, name: string, own: Measured | null, open?: OpenTrial): Chart {
  const { histogram = [], trials = 1, guarantee = null } = own ?? {};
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
  return {
    id: "histogram",
    title: `Single runs of ${name}`,
    finding: own
      ? `Single runs can fall on both sides of the mean, and a guarantee is only about the mean.${open ? " Press a bar to watch one." : ""}`
      : NOT_YET,
    x: ratioAxis(results),
    y: { label: "Share of trials", spans: [0] },
    series: [{ name: "Trials", style: "bars", tone: 0, isQuiet: true, data: histogram.map(bar) }],
    marks: [
      ...(own ? [{ x: own.value.mean / own.fractional, name: "mean" }] : []),
      ...(guarantee === null ? [] : [{ x: guarantee, name: "guarantee" }]),
    ],
  };
}

function comparison(results: Results, names: string[], all: (Measured | null)[]): Chart {
  const each = (y: (own: Measured, at: number) => number | null | undefined): Datum[] =>
    all.flatMap((own, x) => [(own && y(own, x)) ?? []].flat().map((y) => ({ x, y })));
  const best = all.flatMap((own) => own ?? []).toSorted((a, b) => b.value.mean - a.value.mean)[0];
  const winners = names.filter((_, at) => all[at]?.value.mean === best?.value.mean);
  const exact = ({ fractional }: Measured, at: number): number | undefined => {
    const value = results.exact[0]?.[at];
    return value === undefined ? value : value / fractional;
  };
  return {
    id: "algorithms",
    title: "All algorithms on the same orders",
    finding:
      winners.length > 1
        ? `On this instance ${winners.join(" and ")} have earned most.`
        : `On this instance ${winners.join()} has earned most.${best?.guarantee === null ? " It has no guarantee, and other weights can defeat it." : ""}`,
    x: { label: "Algorithm", names },
    y: ratioAxis(results),
    series: [
      {
        name: "Measured",
        style: "points",
        sources: all,
        tone: 0,
        data: all.flatMap((own, x) => (own ? datum(x, own.value, own.trials, own.fractional) : [])),
      },
      { name: "Exact", style: "exact", tone: "ink", data: each(exact) },
      { name: "Guarantee", style: "bound", tone: "ink", data: each(({ guarantee }) => guarantee) },
    ],
  };
}

export function trialCharts(results: Results, outline: Outline, open?: OpenTrial): Chart[] {
  const names = outline.contenders.map(([id]) => nameOf(results, id));
  const all = results.measured[0] ?? [];
  const [name = ""] = names;
  const [own = null] = all;
  return [
    convergence(results, name, own),
    histogram(results, name, own, open),
    comparison(results, names, all),
  ];
}
