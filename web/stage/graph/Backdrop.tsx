import type { JSX } from "preact";
import { textWidth } from "../../ui/text";
import { type GraphLayout, NAME_GAP, RADIUS } from "./layout";

/** The headings of the two columns, and the band behind the sample. */
export function Backdrop({
  layout,
  sample,
  heading,
}: {
  layout: GraphLayout;
  sample: number;
  heading: string;
}): JSX.Element {
  const top = layout.rowTops[0] ?? 0;
  const bottom = layout.rowTops[sample] ?? 0;
  const left = layout.bidderX - NAME_GAP - layout.bidderRoom - 27;
  const headingY =
    Math.min(top, (layout.itemY[0] ?? Infinity) - (layout.isCompact.bidders ? 0 : 30)) - 16;
  return (
    <g aria-hidden>
      {layout.bidderY.length > 0 && (
        <text class="heading" x={left + 2} y={headingY}>
          {heading}
        </text>
      )}
      {layout.itemY.length > 0 && (
        <text class="heading" x={layout.itemX - RADIUS} y={headingY}>
          Items
        </text>
      )}
      {sample > 0 && (
        <g class="sample-band">
          <rect
            x={left}
            y={top + 1}
            width={layout.bidderX + RADIUS + 12 - left}
            height={bottom - top - 2}
            rx={10}
          />
          {bottom - top >= textWidth("sample", 13) && (
            <text transform={`translate(${left + 11} ${(top + bottom) / 2}) rotate(-90)`}>
              sample
            </text>
          )}
        </g>
      )}
    </g>
  );
}
