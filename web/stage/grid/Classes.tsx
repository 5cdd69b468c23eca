import type { JSX } from "preact";
import type { SceneView } from "../../generated/types";
import type { Frame } from "../../state/frame";
import { formatNumber, formatShare } from "../../ui/format";
import { type Marks, statusOf } from "../marks";
import type { Node } from "../nodes";
import { fitText } from "../../ui/text";
import type { NodeAttributes } from "../useRovingFocus";
import type { Pick } from "./GridPicture";
import { type Layout, cellAt } from "./layout";

interface Props {
  layout: Layout;
  scene: SceneView;
  frame: Frame;
  sample: number;
  /** By bidder. */
  marks: Marks[];
  pick: Pick | null;
  dropTarget: number | null;
  attributes: (node: Node, label: string) => NodeAttributes;
  onCompare: (row: number) => void;
}

/** The q classes as rows, with a cell for each edge, which is also its bidder. */
export function Classes({
  layout,
  scene,
  frame,
  sample,
  marks,
  pick,
  dropTarget,
  attributes,
  onCompare,
}: Props): JSX.Element {
  const { q, classes, cell, isOnSlide } = layout;
  const width = cell.width - 5;
  const height = cell.height - 6;
  const size = isOnSlide ? 16 : Math.min(17, height * 0.34, width * 0.3);
  const titleSize = isOnSlide ? size : size * 0.9;
  // A slide does not shrink its text, so a small cell has only its weight, under its column's number.
  const hasTitles = !isOnSlide || (height >= 36 && width >= 50);
  const places = new Map(scene.order.map((bidder, position) => [bidder, position + 1]));
  return (
    <g>
      <text class="heading" x={classes.x - 32} y={classes.y - 36}>
        {q} classes of {q} edges
      </text>
      {hasTitles ? (
        <text class="aside" x={classes.x - 32} y={classes.y - 15}>
          {pick
            ? "Each cell names the item where it meets the picked edge"
            : `Weight × LP share. ${isOnSlide ? "" : "Corner: when it arrives. "}Grey: sampled`}
        </text>
      ) : (
        <g class="axis">
          {Array.from({ length: q }, (_, column) => (
            <text x={classes.x + (column + 0.5) * cell.width} y={classes.y - 13}>
              {column}
            </text>
          ))}
        </g>
      )}
      {Array.from({ length: q }, (_, row) => (
        <g
          class={`class-row ${pick?.row === row ? "compared" : ""}`}
          transform={`translate(0 ${classes.y + row * cell.height})`}
          onClick={() => onCompare(row)}
        >
          <rect x={classes.x - 36} width={q * cell.width + 38} height={cell.height} rx={8} />
          <text
            x={classes.x - 17}
            y={cell.height / 2}
            font-size={isOnSlide ? size : Math.min(17, cell.height * 0.5)}
          >
            C{row}
          </text>
        </g>
      ))}
      {scene.bidders.map(({ name, bids }, bidder) => {
        const { x, y } = cellAt(layout, bidder);
        const status = statusOf(frame, bidder);
        const own = marks[bidder];
        const place = places.get(bidder) ?? 0;
        const weight = status === "hidden" ? null : (bids[0]?.weight ?? 0);
        const meeting = pick && scene.items[pick.meetings[bidder] ?? -1];
        const isPicked = pick?.bidder === bidder;
        const share = own && own.share > 0 ? `×${formatShare(own.share)}` : null;
        const detail =
          pick && !isPicked
            ? (meeting ?? "–")
            : weight === null
              ? "?"
              : formatNumber(weight) + (share && hasTitles ? ` ${share}` : "");
        const flags = {
          heavy: weight,
          "in-sample": place <= sample,
          local: share,
          optimum: own?.isOptimal,
          picked: isPicked,
          meets: meeting && !isPicked,
          target: dropTarget === bidder,
        };
        const classNames = Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? [flag] : []));
        const label = `Edge ${name}, arriving ${place} of ${q * q}${weight === null ? "" : `, weight ${formatNumber(weight)}`}`;
        return (
          <g
            key={bidder}
            class={`node cell ${status} ${classNames.join(" ")}`}
            transform={`translate(${x} ${y})`}
            font-size={size}
            {...attributes({ kind: "bidder", index: bidder }, label)}
          >
            <rect
              class="hit"
              x={-cell.width / 2}
              y={-cell.height / 2}
              width={cell.width}
              height={cell.height}
              rx={9}
            />
            <rect
              class="shape"
              x={-width / 2}
              y={-height / 2}
              width={width}
              height={height}
              rx={7}
            />
            {hasTitles && (
              <text class="title" y={-height * 0.22} font-size={titleSize}>
                {fitText(name, titleSize, width - 3)}
              </text>
            )}
            <text class="detail" y={hasTitles ? height * 0.19 : 0}>
              {fitText(detail, size, width - 2)}
            </text>
            {!pick && !isOnSlide && (!share || height > 60) && (
              <text
                class="place"
                x={width / 2 - 3}
                y={height / 2 - size * 0.5}
                font-size={size * 0.68}
              >
                {place}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
