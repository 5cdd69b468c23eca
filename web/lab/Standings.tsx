import type { JSX } from "preact";
import { OWN } from "../engine/runs";
import { Table } from "../ui/Table";
import { formatCount, formatGuarantee, formatRatio } from "../ui/format";
import { type OpenTrial, interval, nameOf, optimumName, warningOf } from "./charts/parts";
import { type Measured, type Results, countsOf } from "./results";

/** Every algorithm's mean, and how it differs from the first on the same orders. */
export function Standings({ results, open }: { results: Results; open?: OpenTrial }): JSX.Element {
  const all = results.measured[0] ?? [];
  const counts = countsOf(results);
  const areEven = new Set(counts).size === 1;
  const hasExact = results.exact[0]?.some((value) => value !== undefined);
  const headings = [
    "k",
    "Mean",
    ...(hasExact ? ["Exact"] : []),
    "Guarantee",
    "Difference",
    "Worst",
  ];
  const warning = warningOf(results, all);
  const cells = (own: Measured, at: number, label: string): JSX.Element => {
    const { sample, value, difference, guarantee, worst, fractional, trials } = own;
    const exact = results.exact[0]?.[at];
    const pairs = at > 0 ? Math.min(trials, counts[0] ?? 0) : 0;
    return (
      <>
        <td data-label="k">
          {sample === null ? (own.name === OWN ? "–" : "random") : formatCount(sample)}
        </td>
        <td data-label="Mean" data-mean={value.mean} class={own.caveat ? "doubted" : ""}>
          {interval(value, fractional, trials)}
        </td>
        {hasExact && (
          <td data-label="Exact">{exact === undefined ? "–" : formatRatio(exact / fractional)}</td>
        )}
        <td data-label="Guarantee">{guarantee === null ? "none" : formatGuarantee(guarantee)}</td>
        <td data-label="Difference" data-difference={difference.mean}>
          {pairs > 0
            ? `${difference.mean > 0 ? "+" : ""}${interval(difference, fractional, pairs)}`
            : "–"}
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
      </>
    );
  };
  const row = ([id]: [string, unknown], at: number): JSX.Element => {
    const label = nameOf(results, id);
    const own = all[at];
    return (
      <tr>
        <th scope="row">{label}</th>
        {!areEven && <td data-label="Trials">{formatCount(counts[at] ?? 0)}</td>}
        {own ? cells(own, at, label) : <td colSpan={headings.length}>no trial has finished</td>}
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
        <Table headings={["Algorithm", ...(areEven ? [] : ["Trials"]), ...headings]}>
          {(results.outline?.contenders ?? []).map(row)}
        </Table>
        {warning && <p class="aside doubt">{warning}</p>}
      </div>
    </section>
  );
}
