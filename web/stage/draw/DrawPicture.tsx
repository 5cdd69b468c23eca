import type { JSX } from "preact";
import type { BidderId, ItemId, SceneView } from "../../generated/types";
import { counted, formatCount, formatShare } from "../../ui/format";
import { type Box, clamp } from "../../ui/geometry";
import { fitName, fitText, textWidth } from "../../ui/text";
import { Block } from "../Block";
import type { Snapshot } from "../marks";
import type { PictureProps } from "../pictures";
import { describeLottery, formatDraw, lotteryOf, nameOfStretch, sharesOn } from "./lottery";
import "./draw.css";

const MARGIN = 16;
const WIDEST = 760;
const LOWEST_ROW = 23;
/** Up to this capacity, a gauge has a tick for each copy. */
const MOST_TICKS = 12;

/** On the grid of Proposition 6, bidders are lines and items are cells. */
function namesIn({ grid: q, bidders, items }: SceneView): {
  bidder: (bidder: BidderId) => string;
  item: (item: ItemId) => string;
} {
  if (q === null) return { bidder: (id) => bidders[id]?.name ?? "", item: (id) => items[id] ?? "" };
  return {
    bidder: (id) => `line ${id % q} of class ${Math.floor(id / q)}`,
    item: (id) => `column ${Math.floor(id / q)}, row ${id % q}`,
  };
}

function Lottery({ scene, frame, box }: Snapshot & { box: Box }): JSX.Element | null {
  const { step } = frame;
  if (!step) return null;
  const { x, y, width, height } = box;
  const tip = x + step.draw * width;
  const drew = `drew ${formatDraw(step.draw)}`;
  const half = textWidth(drew, 19) / 2;
  // The stretch that was hit is drawn last, so that its thick outline lies on top.
  const stretches = lotteryOf(step).sort((a, b) => Number(a.isHit) - Number(b.isHit));
  return (
    <>
      {stretches.map((stretch) => {
        const isBid = stretch.items.length > 0;
        const name =
          isBid && scene.grid !== null ? "this line" : nameOfStretch(stretch, scene.items);
        const bidLook = stretch.isHit ? "drawn" : "newcomer";
        const share = formatShare(stretch.amount);
        const room = stretch.amount * width;
        const short = fitText(name, 20, Math.max(40, room - textWidth(`: ${share}`, 20) - 12));
        return (
          <Block
            {...{ y, height }}
            x={x + stretch.start * width}
            width={room}
            look={isBid ? bidLook : "empty"}
            labels={[`${short}: ${share}`, share]}
            size={20}
          />
        );
      })}
      <text class="end" x={x} y={y + height + 13} font-size={16}>
        0
      </text>
      <text class="end" x={x + width} y={y + height + 13} font-size={16}>
        1
      </text>
      <g class="pointer" style={{ "--from": `${x - tip}px` }}>
        <path
          d={`M${tip} ${y + height - 9}L${tip + 10} ${y + height + 14}L${tip - 10} ${y + height + 14}Z`}
        />
        <text
          x={clamp(tip, x + half + 10, x + width - half - 10)}
          y={y + height + 27}
          font-size={19}
        >
          {drew}
        </text>
      </g>
    </>
  );
}

/** A bar for each item, as long as its capacity, with the shares on it end to end. */
function Gauges({ scene, frame, box }: Snapshot & { box: Box }): JSX.Element {
  const names = namesIn(scene);
  const newcomer = frame.step?.bidder;
  const wanted = new Set(frame.step?.proposal.flatMap(({ items }) => items));
  const all = scene.grid === null ? [...scene.items.keys()] : [];
  const room = Math.max(1, Math.floor(box.height / LOWEST_ROW));
  const listed = all.length > 0 && all.length <= room ? all : [...wanted].sort((a, b) => a - b);
  const shown = listed.length > room ? listed.slice(0, room - 1) : listed;
  const pitch = Math.min(42, box.height / Math.min(room, listed.length));
  const widest = Math.max(...shown.map((item) => textWidth(names.item(item), 17)));
  const nameRoom = clamp(widest, 20, 0.34 * box.width);
  const left = box.x + nameRoom + 10;
  const unit = (box.width - nameRoom - 10) / scene.capacity;
  const gauge = (item: ItemId, index: number): JSX.Element => {
    const row = { y: box.y + index * pitch, height: 0.84 * pitch };
    const shares: JSX.Element[] = [];
    let filled = 0;
    for (const [bidder, amount] of sharesOn(frame, item)) {
      shares.push(
        <Block
          {...row}
          x={left + filled * unit}
          width={amount * unit}
          look={bidder === newcomer ? "newcomer" : "local"}
          labels={[`${names.bidder(bidder)}: ${formatShare(amount)}`, formatShare(amount)]}
          size={16}
        />,
      );
      filled += amount;
    }
    const copies =
      scene.capacity > MOST_TICKS ? [scene.capacity] : Array<number>(scene.capacity).fill(1);
    return (
      <g data-testid="gauge">
        <text
          class={`item ${wanted.has(item) ? "wanted" : ""}`}
          x={left - 10}
          y={row.y + row.height / 2}
          font-size={17}
        >
          {fitName(names.item(item), 17, nameRoom)}
        </text>
        {copies.map((count, copy) => (
          <Block
            {...row}
            x={left + copy * unit}
            width={count * unit}
            look="lost"
            labels={[]}
            size={16}
          />
        ))}
        {shares}
      </g>
    );
  };
  return (
    <>
      {shown.map(gauge)}
      {shown.length < listed.length && (
        <text class="note" x={left} y={box.y + (shown.length + 0.4) * pitch} font-size={16}>
          {`and ${counted(listed.length - shown.length, "more item")}`}
        </text>
      )}
    </>
  );
}

/** The beat in which the newcomer's shares of the LP become chances. */
export default function DrawPicture(props: PictureProps): JSX.Element | null {
  const { scene, frame, size, slideScale } = props;
  if (!frame.step) return null;
  const leastWidth = size.width < 480 ? 420 : 600;
  const scale = slideScale ?? Math.min(size.width / leastWidth, size.height / 370, 1.9);
  const whole = { width: size.width / scale, height: size.height / scale };
  const width = Math.min(WIDEST, whole.width - 2 * MARGIN);
  const x = (whole.width - width) / 2;
  const top = Math.max(0, (whole.height - 440) / 2);
  const bar = { x, y: top + 34, width, height: clamp(whole.height / 6, 36, 70) };
  const gaugesTop = bar.y + bar.height + 72;
  const who = namesIn(scene).bidder(frame.step.bidder);
  const heading = (text: string, y: number): JSX.Element => (
    <text class="title" x={x} y={y} font-size={18}>
      {fitText(text, 18, width)}
    </text>
  );
  return (
    <svg
      class="picture lottery"
      viewBox={`0 0 ${whole.width} ${whole.height}`}
      width={size.width}
      height={Math.floor(size.height)}
      role="img"
      aria-label={describeLottery(frame.step, scene.items)}
      data-testid="draw"
    >
      {heading(`Shares become chances, for ${who}`, top + 17)}
      <Lottery {...props} box={bar} />
      {heading(
        `The LP’s shares fill each item up to ${formatCount(scene.capacity)}`,
        gaugesTop - 16,
      )}
      <Gauges
        {...props}
        box={{ x, y: gaugesTop, width, height: whole.height - gaugesTop - top - 4 }}
      />
    </svg>
  );
}
