import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { shortNameOf } from "../engine/runs";
import type { Session } from "../state/Session";
import { Toggle } from "../ui/Toggle";
import { Notebook } from "./Notebook";

/** A box to tick for each algorithm that fits the experiment. */
export function Lineup({ session }: { session: Session }): JSX.Element | null {
  const notebook = Notebook.of(session);
  const { experiment, algorithms } = notebook.view;
  // A twin is an earlier algorithm that is the same rule on this instance.
  const [lineup, setLineup] = useState<[id: string, twin: string | null][]>([]);
  useEffect(() => {
    let isCurrent = true;
    // If the experiment cannot be made, running it says why.
    void session.engine.full
      .call("lineup", session.draft.value, experiment)
      .catch(() => [])
      .then((found) => {
        if (isCurrent) setLineup(found);
      });
    return () => {
      isCurrent = false;
    };
  }, [session.draft.value, experiment.study, experiment.parameter, experiment.largest]);
  if (lineup.length === 0) return null;

  const scene = session.scene.value;
  const chosen = lineup.filter(([id]) => algorithms.includes(id));
  const usual = lineup.flatMap(([id, twin]) => (twin ? [] : id)).sort();
  const ticked = chosen.length > 0 ? chosen.map(([id]) => id) : usual;
  const tick = (id: string, isOn: boolean): void => {
    const next = (isOn ? [...ticked, id] : ticked.filter((tickedId) => tickedId !== id)).sort();
    // The usual choice is stored as the empty list, so that it follows a change of the instance.
    notebook.change({ algorithms: String(next) === String(usual) ? [] : next });
  };
  return (
    <section role="group" aria-label="Algorithms to compare" class="lineup">
      <h2>Algorithms to compare</h2>
      {lineup.map(([id, twin]) => (
        <div key={id}>
          <Toggle
            label={shortNameOf(scene, id)}
            isOn={ticked.includes(id)}
            isFixed={ticked.length === 1 && ticked.includes(id)}
            onChange={(isOn) => tick(id, isOn)}
          />
          {twin && <p class="aside">Here the same rule as {shortNameOf(scene, twin)}</p>}
        </div>
      ))}
    </section>
  );
}
