import type { JSX } from "preact";
import { frameAt } from "../state/frame";
import { START } from "../state/timeline";
import type { Session } from "../state/Session";
import { Stage } from "../stage/Stage";
import { picturesFor } from "../stage/pictures";

/** The stage, with each bid shaded by how often it was committed. */
export function Shaded({
  session,
  shading,
}: {
  session: Session;
  shading: number[][];
}): JSX.Element | null {
  const [run] = session.runs.value;
  if (!run || !picturesFor(session.scene.value).includes("graph")) return null;
  return (
    <section class="chart" aria-label="How often each bid is accepted">
      <h3>How often each bid is accepted</h3>
      <p class="aside">Over all orders tried. The wider the band, the more often.</p>
      <Stage
        {...{ session, shading }}
        run={{ ...run, sample: 0, setAside: [], preamble: { kind: "none" } }}
        frame={frameAt(run, START)}
        editing={null}
        kind="graph"
      />
    </section>
  );
}
