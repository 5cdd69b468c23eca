import type { JSX } from "preact";
import type { SceneView } from "../../generated/types";
import type { Size } from "../../ui/geometry";
import { textWidth } from "../../ui/text";

const GAP = 16;
const SWATCH = 19;

/** Whether the weights are those of Theorem 7. An edit makes a scene forget its recipe. */
export const hasRandomWeights = (scene: SceneView): boolean =>
  scene.recipe?.family === "lower-bound";

/** What the handles mean, in centred rows at the foot of a picture. */
export function keyOf(
  scene: SceneView,
  room: Size,
  size: number,
  hasCells: boolean,
): { content: JSX.Element; height: number } {
  const isRandom = hasRandomWeights(scene);
  const entries = [
    { look: "heavy", text: isRandom ? `heavy: weight 1, chance 1/${scene.grid}` : "heavy" },
    { look: "light", text: isRandom ? "light: 0" : "light" },
    { look: "is-hidden", text: "to come" },
    { look: "heavy taken", text: "taken" },
    ...(hasCells ? ([{ look: "cell", text: "cell used up" }] as const) : []),
  ] as const;
  const rows: { width: number; entries: JSX.Element[] }[] = [];
  for (const { look, text } of entries) {
    const width = SWATCH + textWidth(text, size) + GAP;
    let row = rows.at(-1);
    if (!row || row.width + width > room.width) {
      row = { width: 0, entries: [] };
      rows.push(row);
    }
    row.entries.push(
      <g transform={`translate(${row.width} 0)`}>
        {look === "cell" ? (
          <rect class="sold" x={0.5} y={-6.5} width={13} height={13} />
        ) : (
          <g class={`handle ${look}`}>
            <circle class="shape" cx={7} r={6.5} />
          </g>
        )}
        <text x={SWATCH} font-size={size}>
          {text}
        </text>
      </g>,
    );
    row.width += width;
  }
  const pitch = size + 5;
  const height = rows.length * pitch + 2;
  const top = room.height - height + pitch / 2;
  const content = (
    <g class="key">
      {rows.map(({ width, entries }, index) => (
        <g transform={`translate(${(room.width - width + GAP) / 2} ${top + index * pitch})`}>
          {entries}
        </g>
      ))}
    </g>
  );
  return { content, height };
}
