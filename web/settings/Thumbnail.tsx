import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Computation } from "../engine/Computation";
import type { Engine } from "../engine/Engine";
import { unpack } from "../engine/runs";
import type { SceneView, ToldStep } from "../generated/types";

/** The end of an example's run in small: what was committed, and what was blocked. */
export function Thumbnail({ engine, id }: { engine: Engine; id: string }): JSX.Element {
  const [[scene, steps], setEnd] = useState<[SceneView | null, ToldStep[]]>([null, []]);
  useEffect(() => {
    const play = async (): Promise<void> => {
      const opened = unpack(await engine.main.call("open", { example: id }));
      const { runs, finished } = await Computation.begin(engine.main, opened);
      await finished;
      setEnd([opened.scene, runs.value[0]?.steps ?? []]);
    };
    play().catch(() => undefined);
  }, [id]);
  const y = (index: number, count: number): number => 8 + (84 * (index + 0.5)) / count;
  const lines = steps.flatMap((step, row) =>
    (scene?.bidders[step.bidder]?.bids ?? []).map(({ items }, bid) => {
      const share = step.granted ?? step.proposal[step.drawn ?? -1];
      // A share of a valuation names no bid, so it is matched by its items.
      const isProposed =
        share && (share.bid === null ? share.items.includes(items[0] ?? -1) : share.bid === bid);
      const outcome = step.granted ? "committed" : "blocked";
      const from = y(row, steps.length);
      const prongs = items.map(
        (item) => `M${items.length > 1 ? 48 : 16} ${from}L114 ${y(item, scene?.items.length ?? 1)}`,
      );
      return {
        state: isProposed ? outcome : "plain",
        path: (items.length > 1 ? `M16 ${from}L48 ${from}` : "") + prongs.join(""),
      };
    }),
  );
  return (
    <svg class="thumbnail" viewBox="0 0 130 100" aria-hidden>
      {["plain", "blocked", "committed"].map((state) => (
        <path
          class={state}
          d={lines
            .filter((line) => line.state === state)
            .map(({ path }) => path)
            .join("")}
        />
      ))}
      {steps.map((step, row) => (
        <circle class={step.outcome} cx={16} cy={y(row, steps.length)} r={3.8} />
      ))}
      {scene?.items.map((_, item) => (
        <rect x={110} y={y(item, scene.items.length) - 3.5} width={7} height={7} rx={1} />
      ))}
    </svg>
  );
}
