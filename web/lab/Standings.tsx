import type { JSX } from "preact";
import { isCode } from "../engine/runs";
import { Table } from "../ui/Table";
import { formatCount, formatGuarantee, formatRatio } from "../ui/format";
import { type OpenTrial, interval, nameOf } from "./charts/parts";
import { warningOf } from "./charts/warning";
import { type Measured, type Results, countsOf } from "./results";

/** An algorithm without a fixed sample size draws one, unless it is the user's code. */
function sampleOf({ scene }: Results, { sample, name }: Measured): string {
  if (sample !== null) return formatCount(sample);
  return isCode(scene, name) ? "–" : "random";
}

/** Every algorithm's mean, and how it differs from the first on the same orders. */
export function Standings({ results, open }: { results: Results; open?: OpenTrial }): JSX.Element {
  const measurements = results.measured[0] ?? [];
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
  const warning = warningOf(results, measurements);
  const cells = (measured: Measured, contender: number, label: string): JSX.Element => {
    const { value, difference, guarantee, worst, fractional, trials, caveat } = measured;
    const exact = results.exact[0]?.[contender];
    const pairs = contender > 0 ? Math.min(trials, counts[0] ?? 0) : 0;
    const sign = difference.mean > 0 ? "+" : "";
    const worstRun = ([worstValue, trial]: [number, number]): JSX.Element => (
      <button
        type="button"
        class="link"
        disabled={!open}
        aria-label={`${formatRatio(worstValue / fractional)}: open the worst run of ${label}`}
        onClick={() => open?.(contender, trial)}
      >
        {formatRatio(worstValue / fractional)}
      </button>
    );
    return (
      <>
        <td data-label="k">{sampleOf(results, measured)}</td>
        <td data-label="Mean" data-mean={value.mean} class={caveat ? "doubted" : ""}>
          {interval(value, fractional, trials)}
        </td>
        {hasExact && (
          <td data-label="Exact">{exact === undefined ? "–" : formatRatio(exact / fractional)}</td>
        )}
        <td data-label="Guarantee">{guarantee === null ? "none" : formatGuarantee(guarantee)}</td>
        <td data-label="Difference" data-difference={difference.mean}>
          {pairs > 0 ? sign + interval(difference, fractional, pairs) : "–"}
        </td>
        <td data-label="Worst run">{worst && worstRun(worst)}</td>
      </>
    );
  };
  const row = ([id]: [string, unknown], contender: number): JSX.Element => {
    const label = nameOf(results, id);
    const measured = measurements[contender];
    return (
      <tr>
        <th scope="row">{label}</th>
        {!areEven && <td data-label="Trials">{formatCount(counts[contender] ?? 0)}</td>}
        {measured ? (
          cells(measured, contender, label)
        ) : (
          <td colSpan={headings.length}>no trial has finished</td>
        )}
      </tr>
    );
  };
  return (
    <section class="chart standings" aria-label="Standings">
      <h3>Shares of the {results.scene.kind === "graph" ? "optimum" : "LP optimum"}</h3>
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
