import type { JSX } from "preact";
import { LABEL_HEIGHT, labelWidth } from "./labels";
import "./labels.css";

/** A weight on its tag, centred on the origin. The `label` around it gives the colours. */
export function Tag({ text }: { text: string }): JSX.Element {
  const width = labelWidth(text);
  return (
    <>
      <rect
        class="tag"
        x={-width / 2}
        y={-LABEL_HEIGHT / 2}
        width={width}
        height={LABEL_HEIGHT}
        rx={4}
      />
      <text>{text}</text>
    </>
  );
}
