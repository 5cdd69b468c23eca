// One stop of Rewind: the set in fixed places, its optimum, and an entry for each bidder.

import type { JSX } from "preact";
import type { Gesture, Rewind, Row, SceneView, Stop } from "../../generated/types";
import { counted, ordinal } from "../../ui/format";
import type { Box, Size } from "../../ui/geometry";
import { fitName, fitText } from "../../ui/text";
import { Edges } from "./Edges";
import { type RewindLayout, TOP, layoutOf, rowCount } from "./layout";
import "../nodes.css";
import "../stage.css";
import "../strokes.css";
import "./picture.css";

/** For each role, the class in nodes.css that its bidder is drawn with. */
const NODES = { member: "", last: "arriving", removed: "hidden", later: "hidden" };

interface Props {
  scene: SceneView;
  story: Rewind;
  stop: Stop;
  /** In the picture's own units, each of which takes `scale` pixels. */
  size: Size;
  scale?: number;
  onGesture?: (gesture: Gesture) => void;
}

function Choice({ name, onPick, ...box }: Box & { name: string; onPick: () => void }): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onPick();
  };
  return (
    <rect
      class="hit choice"
      {...box}
      rx={8}
      role="button"
      tabindex={0}
      aria-label={name}
      // A click must not take the focus, or Space would pick it again and not step.
      onMouseDown={(event) => event.preventDefault()}
      onClick={onPick}
      onKeyDown={onKeyDown}
    />
  );
}

function entryOf({ role, came, label }: Row): string {
  if (label !== "") return label;
  if (came !== null) return `came ${ordinal(came)}`;
  return role === "later" ? "comes later" : "";
}

function Bidders({
  scene,
  stop,
  layout,
  onGesture,
}: Props & { layout: RewindLayout }): JSX.Element {
  const { left, ledger, bidderX, radius, pitch, textSize, nameRoom } = layout;
  const bidder = (row: Row, index: number): JSX.Element => {
    const y = layout.rowY[index] ?? 0;
    const name = scene.bidders[row.bidder]?.name ?? "";
    const height = Math.min(pitch - 2, 44);
    const box = { x: left + 4, y: y - height / 2, width: bidderX + radius + 2 - left, height };
    const takes = stop.item !== null && Boolean(row.entry);
    return (
      <g key={row.bidder} class={`bidder ${NODES[row.role]} ${takes ? "takes" : ""}`}>
        {row.role === "last" && <rect class="last" {...box} rx={8} />}
        <text
          class={`entry ${row.entry ? "" : "slight"}`}
          x={left + ledger / 2 + 4}
          y={y}
          font-size={row.label ? textSize : 16}
        >
          {fitText(entryOf(row), 16, ledger + 4)}
        </text>
        <g class="node">
          <text class="name" x={bidderX - radius - 7} y={y} font-size={textSize} text-anchor="end">
            {fitName(name, textSize, nameRoom)}
          </text>
          <circle class="shape" cx={bidderX} cy={y} r={radius} />
        </g>
        {onGesture && row.isChoice && (
          <Choice
            {...box}
            name={`${name} came last`}
            onPick={() => onGesture({ bidder: row.bidder })}
          />
        )}
      </g>
    );
  };
  return <>{stop.rows.map(bidder)}</>;
}

function Items({ scene, stop, layout, onGesture }: Props & { layout: RewindLayout }): JSX.Element {
  const { itemX, radius, textSize, itemRoom } = layout;
  const drawItem = (name: string, item: number): JSX.Element => {
    const y = layout.itemY[item] ?? 0;
    const side = 2 * radius;
    const box = {
      x: itemX - radius - 5,
      y: y - radius - 5,
      width: side + itemRoom + 19,
      height: side + 10,
    };
    return (
      <g key={item} class="item">
        {item === stop.item && <rect class="last" {...box} rx={8} />}
        <g class="node">
          <rect class="shape" x={itemX - radius} y={y - radius} width={side} height={side} rx={3} />
          <text class="name" x={itemX + radius + 7} y={y} font-size={textSize}>
            {fitName(name, textSize, itemRoom)}
          </text>
        </g>
        {onGesture && stop.otherItems.includes(item) && (
          <Choice {...box} name={`Follow ${name}`} onPick={() => onGesture({ item })} />
        )}
      </g>
    );
  };
  return <>{scene.items.map(drawItem)}</>;
}

export function RewindPicture(props: Props): JSX.Element {
  const { scene, story, size, scale = 1 } = props;
  const stop = { ...props.stop, rows: props.stop.rows.slice(0, rowCount(scene, story)) };
  const layout = layoutOf(scene, stop, size);
  const { width, height, left, ledger, pitch, rowY, bidderX, itemX, radius } = layout;
  const top = (rowY[0] ?? 0) - pitch / 2;
  const followed = stop.item === null ? "" : (scene.items[stop.item] ?? "");
  const localOptimum =
    width < 560 ? "Local optimum" : `Local optimum of ${counted(stop.step, "bidder")}`;
  const optimum = stop.kind === "subset" ? "Optimum of everyone" : localOptimum;
  const headingY = Math.min(top, (layout.itemY[0] ?? top) - radius) - TOP / 2;
  return (
    <svg
      class="picture rewind"
      viewBox={`0 0 ${width} ${height}`}
      width={width * scale}
      height={height * scale}
      role="group"
      aria-label={`${optimum}${followed && `, following ${followed}`}`}
    >
      <rect
        class="set"
        x={left}
        y={top - 3}
        width={bidderX + radius + 10 - left}
        height={pitch * story.step + 6}
        rx={11}
      />
      <text class="heading" x={left + Math.max(4, ledger / 2 - 52)} y={headingY}>
        {stop.column}
      </text>
      <text class="heading" x={(bidderX + itemX) / 2 + 12} y={headingY} text-anchor="middle">
        {stop.step > 0 && optimum}
      </text>
      <Edges {...{ scene, stop, layout }} step={story.step} />
      <Bidders {...props} {...{ stop, layout }} />
      <Items {...props} layout={layout} />
    </svg>
  );
}
