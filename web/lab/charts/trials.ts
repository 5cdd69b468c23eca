// The plots of plain trials.

import type { ContenderSummary, Summary } from "../../generated/types";
import { formatCount, formatRatio } from "../../ui/format";
import type { Chart, Datum } from "../chart";
import type { Results } from "../results";
import { type OpenTrial, Z, datum, flat, nameOf, ratioAxis } from "./parts";

export function trialCharts(
  results: Results,
  summary: Summary,
  own: ContenderSummary,
  open?: OpenTrial,
): Chart[] {
  const { fractional, trials, contenders } = summary;
  const name = nameOf(results, own.name);
  const exact = results.exact[0] ?? [];
  const ends = [own.convergence[0]?.[0] ?? 1, trials];
  const share = (value: number | undefined): number | undefined =>
    value === undefined ? value : value / fractional;
  const mean = `${formatRatio(own.value.mean / fractional)} ± ${formatRatio((Z * own.value.stderr) / fractional)}`;
  const each = (
    y: (contender: ContenderSummary, at: number) => number | null | undefined,
  ): Datum[] =>
    contenders.flatMap((contender, x) => [y(contender, x) ?? []].flat().map((y) => ({ x, y })));
  const best = contenders.reduce((best, other) =>
    other.value.mean > best.value.mean ? other : best,
  );
  const bar = ([count, trial]: [number, number | null], bin: number): Datum => ({
    x: (bin + 0.5) / own.histogram.length,
    y: count / trials,
    action:
      open && trial !== null
        ? {
            label: `Open a run with a ratio from ${5 * bin}% to ${5 * bin + 5}%`,
            run: () => open(0, trial),
          }
        : undefined,
  });
  return [
    {
      id: "convergence",
      title: `The mean ratio of ${name}`,
      finding: `After ${formatCount(trials)} trials it is ${mean} (95% interval).`,
      x: { label: "Trials", isLog: true },
      y: ratioAxis(results),
      series: [
        {
          name: "Mean so far",
          style: "band",
          tone: 0,
          data: own.convergence.map(([count, estimate]) => datum(count, estimate, fractional)),
        },
        ...flat("Exact", "steps", share(exact[0]), ends),
        ...flat("Guarantee", "bound", own.guarantee, ends),
      ],
    },
    {
      id: "histogram",
      title: `Single runs of ${name}`,
      finding: `Single runs fall on both sides of the mean, and a guarantee is only about the mean.${open ? " Press a bar to watch one." : ""}`,
      x: ratioAxis(results),
      y: { label: "Share of trials", spans: [0] },
      series: [
        { name: "Trials", style: "bars", tone: 0, isQuiet: true, data: own.histogram.map(bar) },
      ],
      marks: [
        { x: own.value.mean / fractional, name: "mean" },
        ...(own.guarantee === null ? [] : [{ x: own.guarantee, name: "guarantee" }]),
      ],
    },
    {
      id: "algorithms",
      title: "All algorithms on the same orders",
      finding: `On this instance ${nameOf(results, best.name)} earns most.${best.guarantee === null ? " It has no guarantee, and other weights can defeat it." : ""}`,
      x: {
        label: "Algorithm",
        names: contenders.map((contender) => nameOf(results, contender.name)),
      },
      y: ratioAxis(results),
      series: [
        {
          name: "Measured",
          style: "points",
          tone: 0,
          data: contenders.map(({ value }, x) => datum(x, value, fractional)),
        },
        { name: "Exact", style: "exact", tone: "ink", data: each((_, at) => share(exact[at])) },
        {
          name: "Guarantee",
          style: "bound",
          tone: "ink",
          data: each(({ guarantee }) => guarantee),
        },
      ],
    },
  ];
}
