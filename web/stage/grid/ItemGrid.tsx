import type { JSX } from "preact";
import type { SceneView } from "../../generated/types";
import type { Frame } from "../../state/frame";
import { Bands, Cross, Strokes } from "../Strokes";
import { type Marks, contested, depth, isMarked, owners } from "../marks";
import { textWidth } from "../../ui/text";
import type { Pick } from "./GridPicture";
import { type Layout, itemAt, lineThrough } from "./layout";

interface Props {
  layout: Layout;
  scene: SceneView;
  frame: Frame;
  /** By bidder. */
  marks: Marks[];
  pick: Pick | null;
  /** An edge that the pointer or the focus is on. */
  attended: number | null;
}

/** The q × q items, with edges as lines across them. */
export function ItemGrid({ layout, scene, frame, marks, pick, attended }: Props): JSX.Element {
  const { q, grid, cell } = layout;
  const half = Math.min(9, cell.height * 0.14);
  const range = Array.from({ length: q }, (_, index) => index);
  const bidOf = (bidder: number): { items: number[]; weight: number } =>
    scene.bidders[bidder]?.bids[0] ?? { items: [], weight: 0 };
  const line = (bidder: number): string => lineThrough(layout, bidOf(bidder).items);
  const isShown = (own: Marks, bidder: number): boolean =>
    !pick &&
    (isMarked(own) ||
      frame.step?.bidder === bidder ||
      (frame.at === "start" && bidOf(bidder).weight > 0));
  const shown = marks
    .flatMap((own, bidder) => (isShown(own, bidder) ? [{ bidder, own }] : []))
    .sort((a, b) => depth(a.own) - depth(b.own));
  const compared = pick
    ? range.map((offset) => pick.row * q + offset).filter((other) => other !== pick.bidder)
    : [];
  const taken = owners(frame);
  const onPicked = pick ? bidOf(pick.bidder).items : [];
  const tagSize = Math.min(14, cell.width * 0.3);
  const hasLight = frame.at === "start" && !pick && (!layout.isOnSlide || q * cell.width > 290);

  return (
    <g class="item-grid">
      <text class="heading" x={grid.x - 18} y={grid.y - 36}>
        {q * q} items
        {pick
          ? `: where the edges of C${pick.row} meet it`
          : hasLight
            ? ", and the edges of positive weight"
            : ""}
      </text>
      {range.map((index) => (
        <g class="axis">
          <text x={grid.x + (index + 0.5) * cell.width} y={grid.y - 13}>
            {index}
          </text>
          <text x={grid.x - 11} y={grid.y + (index + 0.5) * cell.height}>
            {index}
          </text>
        </g>
      ))}
      <rect
        class="frame"
        x={grid.x}
        y={grid.y}
        width={q * cell.width}
        height={q * cell.height}
        rx={10}
      />
      {shown.map(({ bidder, own }) => (
        <Bands key={`band ${depth(own)} ${bidder}`} path={line(bidder)} marks={own} />
      ))}
      {shown.map(({ bidder, own }) => (
        <g key={`line ${depth(own)} ${bidder}`} data-state={own.state}>
          <Strokes path={line(bidder)} marks={own} />
        </g>
      ))}
      {compared.map((other) => (
        <path class="line compared" d={line(other)} />
      ))}
      {attended !== null && attended !== pick?.bidder && (
        <path class="line attended" d={line(attended)} />
      )}
      {pick && <path class="line picked" d={line(pick.bidder)} />}
      {scene.items.map((name, item) => {
        const { x, y } = itemAt(layout, item);
        return (
          <rect
            class={`dot ${taken.has(item) ? "taken" : ""} ${onPicked.includes(item) ? "picked" : ""}`}
            x={x - half}
            y={y - half}
            width={2 * half}
            height={2 * half}
            rx={2}
          >
            <title>{name}</title>
          </rect>
        );
      })}
      {compared.map((other) => {
        const item = pick?.meetings[other] ?? null;
        const name = scene.bidders[other]?.name ?? "";
        if (item === null) return null;
        const { x, y } = itemAt(layout, item);
        const width = textWidth(name, tagSize) + 8;
        const tagY = (half + 8 + tagSize * 0.62) * (item % q === 0 ? 1 : -1);
        return (
          <g
            class={`meeting ${other === attended ? "attended" : ""}`}
            transform={`translate(${x} ${y})`}
            data-testid="meeting"
          >
            <circle r={half + 6} />
            <rect
              x={-width / 2}
              y={tagY - tagSize * 0.62}
              width={width}
              height={tagSize * 1.25}
              rx={4}
            />
            <text y={tagY} font-size={tagSize}>
              {name}
            </text>
          </g>
        );
      })}
      {!pick &&
        contested(frame).map((item) => <Cross at={itemAt(layout, item)} radius={half + 6} />)}
    </g>
  );
}
