import type { JSX } from "preact";
import type { Frame } from "../state/frame";
import { Phase } from "../state/timeline";
import "./log.css";

/** What the user's code has logged at this arrival. It may tell the decision, so a question hides it. */
export default function Log({ frame, asks }: { frame: Frame; asks: boolean }): JSX.Element {
  const lines = asks && frame.phase < Phase.propose ? [] : (frame.step?.remarks?.log ?? []);
  const placeholder = frame.step
    ? "Nothing is logged at this step."
    : "Step through the run to see what the code logs.";
  return (
    <pre class="log" role="group" aria-label="Logged at this step" tabIndex={0}>
      {lines.length > 0 ? lines.join("\n") : <i>{placeholder}</i>}
    </pre>
  );
}
