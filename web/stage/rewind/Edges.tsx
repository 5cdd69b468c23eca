// The bids of the set on show, with its optimum over them.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Row, SceneView, Share, Stop } from "../../generated/types";
import { formatNumber, formatShare } from "../../ui/format";
import { Tag } from "../graph/Tag";
import { LABEL_HEIGHT, labelWidth, placeLabels } from "../graph/labels";
import { type Route, between, edge, fork } from "../graph/routes";
import type { RewindLayout } from "./layout";

/** Past these counts, the bids outside the optimum lose their weights, and then their lines. */
const MOST_LABELLED = 20;
const MOST_DRAWN = 200;

type EdgeLook = "plain" | "dropped" | "local" | "optimum" | "blocked" | "proposed";
const LAYERS: EdgeLook[] = ["plain", "dropped", "local", "optimum", "blocked", "proposed"];

interface DrawnEdge extends Route {
  look: EdgeLook;
  text: string;
  /** How much of it the optimum takes. */
  amount: number;
}

function lookOf({ kind, item }: Stop, { role, entry }: Row, { items }: Share): EdgeLook {
  const isOnItem = item !== null && items.includes(item);
  if (kind === "subset") return "optimum";
  if (kind === "ask" || kind === "draw") return isOnItem && entry ? "blocked" : "local";
  return role === "last" && (item === null || isOnItem) ? "proposed" : "local";
}

interface Props {
  scene: SceneView;
  stop: Stop;
  layout: RewindLayout;
  /** The step ℓ of the proof. */
  step: number;
}

export function Edges({ scene, stop, layout, step }: Props): JSX.Element {
  const { rows } = stop;
  const bidsOf = ({ bidder }: Row): SceneView["bidders"][number]["bids"] =>
    scene.kind === "auction" ? [] : (scene.bidders[bidder]?.bids ?? []);
  const count = rows.flatMap(bidsOf).length;
  const isGraph = scene.kind === "graph";
  const places = useMemo(() => {
    const all = (isGraph && count <= MOST_DRAWN ? rows : []).flatMap((row, index) =>
      bidsOf(row).map(({ items: [item = 0], weight }) => ({
        key: `${row.bidder} ${item}`,
        from: layout.rowY[index] ?? 0,
        to: layout.itemY[item] ?? 0,
        width: labelWidth(formatNumber(weight)),
        rank: 0,
      })),
    );
    const along = placeLabels(layout, all);
    return new Map(all.map(({ key }, index) => [key, along[index]]));
  }, [scene, step, layout.width, layout.height]);

  const drawnIn = (row: Row, index: number): DrawnEdge[] => {
    const y = layout.rowY[index] ?? 0;
    const bids = bidsOf(row);
    const isInSet = row.role === "member" || row.role === "last";
    const draw = (look: EdgeLook, share: Omit<Share, "copies">, place: number): DrawnEdge => {
      const targets = share.items.map((item) => ({ item }));
      const forks = bids.length || row.holds.length;
      const drop = (place - (forks - 1) / 2) * Math.min(LABEL_HEIGHT + 2, layout.pitch / forks);
      const route = isGraph
        ? edge(layout, y, targets, places.get(`${row.bidder} ${share.items[0]}`) ?? 0.2)
        : fork(layout, y, targets, drop);
      // Where a bidder's forks are too close for their labels, the later ones have theirs on a prong.
      const [prong] = route.ends;
      if (!isGraph && prong && place > 0 && layout.pitch / forks < LABEL_HEIGHT + 2)
        route.label = between(prong.from, prong.tip, Math.min(0.18 * place, 0.8));
      const part = share.amount < 1 ? `${formatShare(share.amount)} × ` : "";
      return { ...route, look, text: part + formatNumber(share.weight), amount: share.amount };
    };
    const shown = [...row.holds, ...row.dropped];
    const others = (isInSet && count <= MOST_DRAWN ? bids : [])
      .map((offer, bid) => ({ ...offer, bid, amount: 1 }))
      .filter(({ bid }) => !shown.some((share) => share.bid === bid));
    return [
      ...others.map((share) => draw("plain", share, share.bid)),
      ...row.dropped.map((share, place) => draw("dropped", share, share.bid ?? place)),
      ...row.holds.map((share, place) => draw(lookOf(stop, row, share), share, share.bid ?? place)),
    ];
  };
  const all = rows.flatMap(drawnIn).sort((a, b) => LAYERS.indexOf(a.look) - LAYERS.indexOf(b.look));
  const isLabelled = ({ look }: DrawnEdge): boolean => {
    if (count <= MOST_LABELLED || look === "proposed" || look === "blocked") return true;
    return look !== "plain" && look !== "dropped" && layout.pitch >= LABEL_HEIGHT;
  };
  const newcomer = rows.findIndex(({ role, came }) => role === "removed" && came === step);
  const waiting =
    stop.item !== null && edge(layout, layout.rowY[newcomer] ?? 0, [{ item: stop.item }], 0);
  const bandWidth = Math.min(15, layout.pitch / 3);
  return (
    <g>
      {all.map(
        ({ look, path, amount }) =>
          look !== "plain" &&
          look !== "dropped" && (
            <path
              class={`band ${look === "optimum" ? look : "local"}`}
              d={path}
              style={{ strokeWidth: bandWidth * (0.3 + 0.7 * amount) }}
            />
          ),
      )}
      {newcomer >= 0 && waiting && <path class="line pending" d={waiting.path} />}
      {all.map(({ look, path }) => (
        <path class={`line ${look}`} d={path} />
      ))}
      {all.filter(isLabelled).map(({ label: { x, y }, look, text }) => (
        <g
          class={`label ${look} ${look === "plain" ? "on-demand" : ""}`}
          transform={`translate(${x} ${y})`}
        >
          <Tag text={text} />
        </g>
      ))}
    </g>
  );
}
