// The plot of a search for a hard instance.

import { formatGuarantee, formatRatio } from "../../ui/format";
import type { Chart } from "../chart";
import type { Results } from "../results";
import { horizontalLine, nameOf, ratioAxis } from "./parts";

/** There is one plot, or none before the first instance has been tried. */
export function searchCharts(results: Results): Chart[] {
  const first = results.descent[0];
  const last = results.descent.at(-1);
  if (!first || !last) return [];
  const floor =
    last.guarantee === null
      ? ""
      : ` No weights can push it below the guarantee, ${formatGuarantee(last.guarantee)}.`;
  const fall = `The exact ratio has fallen from ${formatRatio(first.ratio)} to ${formatRatio(last.ratio)}.`;
  return [
    {
      id: "search",
      title: `The search for weights that are hard for ${nameOf(results, results.scene.algorithm)}`,
      finding: fall + floor,
      gist: () => [fall, floor.trim()],
      x: { label: "Instances tried", isLog: true },
      y: ratioAxis(results),
      series: [
        {
          id: "lowest",
          label: "Lowest exact ratio",
          style: "steps",
          tone: 0,
          data: results.descent.map(({ moves, ratio }) => ({ x: moves + 1, y: ratio })),
        },
        ...horizontalLine({ id: "guarantee", label: "Guarantee", style: "bound" }, last.guarantee, [
          1,
          last.moves + 1,
        ]),
      ],
    },
  ];
}
