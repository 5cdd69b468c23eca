import type { JSX } from "preact";
import { formatNumber } from "../../ui/format";
import { textWidth } from "../../ui/text";
import type { Snapshot } from "../marks";
import { type GraphLayout, NAME_GAP, RADIUS } from "./layout";

const HEADING_SIZE = 16;

/** In its own beat, the local optimum is named, with its value before and after. */
function solvedHeading({ frame }: Snapshot): string {
  if (frame.beat?.kind !== "solve" || frame.localValue === null) return "";
  const [before, after] = [frame.localValueBefore, frame.localValue].map(formatNumber);
  return before === after
    ? `local optimum stays ${after}`
    : `local optimum: from ${before} to ${after}`;
}

/** The headings above the picture, and the band behind the sample. */
export function Backdrop(props: Snapshot & { layout: GraphLayout }): JSX.Element {
  const { layout, run, frame, shading } = props;
  const top = layout.rowTops[0] ?? 0;
  const bottom = layout.rowTops[run.sample] ?? 0;
  const left = layout.bidderX - NAME_GAP - layout.bidderRoom - 27;
  const right = layout.itemX - RADIUS;
  const y = Math.min(top, (layout.itemY[0] ?? Infinity) - (layout.isCompact.bidders ? 0 : 30)) - 16;
  const solved = solvedHeading(props);
  const middle = (layout.bidderX + layout.itemX) / 2;
  const half = solved ? textWidth(solved, HEADING_SIZE) / 2 + 14 : 0;
  const headings = [...(shading ? [] : ["Bidders, in order of arrival"]), "Bidders"];
  const end = solved ? middle - half : right - 10;
  const heading = headings.find((text) => left + textWidth(text, HEADING_SIZE) < end);
  const isSampling = frame.beat?.kind === "sampled";
  return (
    <g aria-hidden>
      {layout.bidderY.length > 0 && heading && (
        <text class="heading" x={left + 2} y={y}>
          {heading}
        </text>
      )}
      {solved && (
        <text class="heading solved" x={middle} y={y}>
          {solved}
        </text>
      )}
      {layout.itemY.length > 0 && middle + half < right && (
        <text class="heading" x={right} y={y}>
          Items
        </text>
      )}
      {run.sample > 0 && (
        <g class={`sample-band ${isSampling ? "lit" : ""}`}>
          <rect
            x={left}
            y={top + 1}
            width={layout.bidderX + RADIUS + 12 - left}
            height={bottom - top - 2}
            rx={10}
          />
          {bottom - top >= textWidth("sample", layout.isOnSlide ? 16 : 13) + 4 && (
            <text transform={`translate(${left + 12} ${(top + bottom) / 2}) rotate(-90)`}>
              sample
            </text>
          )}
        </g>
      )}
    </g>
  );
}
