import type { JSX } from "preact";
import type { Frame } from "../state/frame";
import { Phase } from "../state/timeline";
import "./log.css";

/** What the user's code has logged at this arrival. It may tell the decision, so it waits a beat. */
export default function Log({ frame }: { frame: Frame }): JSX.Element {
  const lines = frame.phase >= Phase.solve ? (frame.step?.remarks?.log ?? []) : [];
  return (
    <pre class="log" role="group" aria-label="Logged at this step" tabIndex={0}>
      {lines.join("\n")}
    </pre>
  );
}
