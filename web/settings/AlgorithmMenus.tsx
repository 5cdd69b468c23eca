import type { JSX } from "preact";
import { algorithmOf } from "../engine/runs";
import type { SceneView } from "../generated/types";
import type { Session } from "../state/Session";

function optionsOf({ algorithms }: SceneView): JSX.Element[] {
  return algorithms.map(({ id, name, whyUnfit }) => (
    <option value={id} disabled={whyUnfit !== null}>
      {whyUnfit ? `${name} (${whyUnfit})` : name}
    </option>
  ));
}

export function AlgorithmMenu({ session }: { session: Session }): JSX.Element {
  const scene = session.scene.value;
  return (
    <select
      title={algorithmOf(scene, scene.algorithm)?.summary}
      aria-label="Algorithm"
      value={scene.algorithm}
      onChange={(event) => session.choose({ "set-algorithm": event.currentTarget.value })}
    >
      {optionsOf(scene)}
    </select>
  );
}

export function RivalMenu({ session }: { session: Session }): JSX.Element {
  const scene = session.scene.value;
  return (
    <select
      aria-label="Compare with"
      value={scene.rival ?? ""}
      onChange={(event) => session.choose({ "set-rival": event.currentTarget.value || null })}
    >
      <option value="">{scene.rival ? "Stop comparing" : "Compare with…"}</option>
      {optionsOf(scene)}
    </select>
  );
}
