import type { JSX } from "preact";
import type { ContenderSummary, Estimate, Summary } from "../generated/types";
import { Table } from "../ui/Table";
import { formatGuarantee, formatRatio } from "../ui/format";
import { type OpenTrial, Z, nameOf, optimumName } from "./charts/parts";
import type { Results } from "./results";

const HEADINGS = ["Algorithm", "k", "Mean", "Exact", "Guarantee", "Difference", "Worst run"];

/** Every algorithm's mean, and how it differs from the first on the same orders. */
export function Standings({
  results,
  summary,
  open,
}: {
  results: Results;
  summary: Summary;
  open?: OpenTrial;
}): JSX.Element {
  const { fractional, contenders } = summary;
  const interval = ({ mean, stderr }: Estimate): string =>
    `${formatRatio(mean / fractional)} ± ${((100 * Z * stderr) / fractional).toFixed(1)}`.replace(
      "-",
      "−",
    );
  const row = (
    { name, sample, value, difference, guarantee, worst }: ContenderSummary,
    at: number,
  ): JSX.Element => {
    const exact = results.exact[0]?.[at];
    const label = nameOf(results, name);
    return (
      <tr>
        <th scope="row">{label}</th>
        <td data-label="k">{sample ?? "random"}</td>
        <td data-label="Mean" data-mean={value.mean}>
          {interval(value)}
        </td>
        <td data-label="Exact">{exact === undefined ? "–" : formatRatio(exact / fractional)}</td>
        <td data-label="Guarantee">{guarantee === null ? "none" : formatGuarantee(guarantee)}</td>
        <td data-label="Difference">
          {at > 0 ? `${difference.mean > 0 ? "+" : ""}${interval(difference)}` : "–"}
        </td>
        <td data-label="Worst run">
          {worst && (
            <button
              type="button"
              class="link"
              disabled={!open}
              aria-label={`${formatRatio(worst[0] / fractional)}: open the worst run of ${label}`}
              onClick={() => open?.(at, worst[1])}
            >
              {formatRatio(worst[0] / fractional)}
            </button>
          )}
        </td>
      </tr>
    );
  };
  return (
    <section class="chart standings" aria-label="Standings">
      <h3>Shares of the {optimumName(results) === "OPT" ? "optimum" : "LP optimum"}</h3>
      <p class="aside">
        With 95% intervals. The difference is from the first row, taken order by order.
      </p>
      <div class="numbers" tabIndex={0} role="group" aria-label="Table of standings">
        <Table headings={HEADINGS}>{contenders.map(row)}</Table>
      </div>
    </section>
  );
}
