import type { JSX } from "preact";
import { LABEL_HEIGHT, labelWidth } from "./routes";
import "./labels.css";

/** A weight in its outline, centred on the origin. The `label` around it gives the colours. */
export function Pill({ text }: { text: string }): JSX.Element {
  const width = labelWidth(text);
  const radius = LABEL_HEIGHT / 2;
  return (
    <>
      <rect class="pill" x={-width / 2} y={-radius} width={width} height={2 * radius} rx={radius} />
      <text>{text}</text>
    </>
  );
}
