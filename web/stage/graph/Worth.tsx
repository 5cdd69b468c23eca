import type { JSX } from "preact";
import type { Worth } from "../../generated/types";
import { formatNumber } from "../../ui/format";
import { type Box, clamp } from "../../ui/geometry";
import { fitText, textWidth } from "../../ui/text";
import { Block } from "../Block";
import { Wrapped, wrappedHeight } from "../Wrapped";
import { SUM_HEIGHT, worthHeight } from "./breakdown";
import "./worth.css";

const MARGIN = 14;

interface Props {
  worth: Worth | undefined;
  box: Box;
  isOnSlide: boolean;
}

/** Why a bundle is worth what it is: the solid blocks add up to that, and the dashed ones do not count. */
export function WorthPanel({ worth, box, isOnSlide }: Props): JSX.Element {
  const isBeside = box.x > 0;
  const border = isBeside ? `L${box.x} ${box.y + box.height}` : `L${box.width} ${box.y}`;
  return (
    <g class="worth" data-testid="worth">
      {!isOnSlide && <rect class="ground" {...box} />}
      {worth && <path class="border" d={`M${box.x} ${box.y}${border}`} />}
      {worth && <Breakdown {...{ worth, box, isOnSlide }} />}
    </g>
  );
}

function Breakdown({ worth, box, isOnSlide }: Props & { worth: Worth }): JSX.Element {
  const { rows, budget, value, sum } = worth;
  const width = Math.min(box.width - 2 * MARGIN, 660);
  const x = box.x + (box.width - width) / 2;
  const small = isOnSlide ? 16 : 14;
  const subject = `${worth.subject} at`;
  const isOneLine = textWidth(`${subject} ${sum}`, 17) + 4 <= width;
  const hasTwoLines = !isOneLine && box.height >= worthHeight(rows.length, true);
  const head = SUM_HEIGHT + (hasTwoLines ? 20 : 0);
  const ruleHeight = wrappedHeight(worth.rule, small, width);
  const pitch = clamp((box.height - head - ruleHeight - 12) / rows.length, 18, 32);
  const spare = box.height - head - rows.length * pitch - ruleHeight - 12;
  const top = box.y + 3 + (box.x > 0 ? Math.max(0, spare / 2) : 0);
  const shown = fitText(subject, 17, hasTwoLines ? width : width - textWidth(` ${sum}`, 17));

  const names = rows.map(({ name, alone }) => [name, `: ${formatNumber(alone)}`] as const);
  const nameRoom = Math.min(
    0.36 * width,
    Math.max(...names.map((parts) => textWidth(parts.join(""), 16))),
  );
  const blocks = rows.flatMap((row) => row.blocks);
  const end = Math.max(value, ...blocks.map(({ start, weight }) => start + weight)) || 1;
  const left = x + nameRoom + 8;
  const xOf = (amount: number): number => left + (amount / end) * (x + width - left);
  const bottom = top + head + rows.length * pitch;
  const isCapped = budget !== null && budget <= end;
  const heading = (
    <>
      {/* The subject is anchored by its end, so that in TeX's wider letters it grows away from the sum. */}
      <text x={x + textWidth(shown, 17)} y={top + 13} font-size={17} text-anchor="end">
        {shown}
      </text>
      <text
        class="sum"
        x={hasTwoLines ? x : x + textWidth(shown, 17) + 5}
        y={top + (hasTwoLines ? 33 : 13)}
        font-size={17}
      >
        {fitText(sum, 17, width)}
      </text>
    </>
  );
  if (box.height <= SUM_HEIGHT) return heading;
  return (
    <>
      {heading}
      {rows.map((row, index) => {
        const y = top + head + index * pitch;
        const [name = "", alone = ""] = names[index] ?? [];
        return (
          <>
            <text class="row" x={left - 8} y={y + pitch / 2 - 1} font-size={16}>
              {fitText(name, 16, nameRoom - textWidth(alone, 16)) + alone}
            </text>
            {row.blocks.map(({ name, start, weight, counts }) => {
              const amount = formatNumber(weight);
              const named = `${name} ${amount}`.trim();
              return (
                <Block
                  x={xOf(start)}
                  y={y}
                  width={xOf(start + weight) - xOf(start)}
                  height={pitch - 3}
                  look={counts ? "newcomer" : "lost"}
                  labels={[...(counts ? [] : [`${named}, not counted`]), named, amount]}
                  size={16}
                />
              );
            })}
          </>
        );
      })}
      {isCapped && (
        <path class="budget" d={`M${xOf(budget)} ${top + head - 3}L${xOf(budget)} ${bottom + 1}`} />
      )}
      <Wrapped class="rule" text={worth.rule} x={x} y={bottom + 2} width={width} size={small} />
    </>
  );
}
