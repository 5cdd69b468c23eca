import { useLayoutEffect, useState } from "preact/hooks";
import type { Experiment } from "../generated/types";
import type { Session } from "../session/Session";
import { Bench } from "./Bench";

/** Runs an experiment on the session's scene as it is now, and again when `round` changes. */
export function useBench(
  session: Session,
  experiment: Experiment,
  round: string,
  only: string[] | null = null,
): Bench | null {
  const [bench, setBench] = useState<Bench | null>(null);
  useLayoutEffect(() => {
    const started = new Bench(session.engine, {
      experiment,
      only,
      draft: session.draft.value,
      scene: session.scene.value,
    });
    setBench(started);
    return () => started.stop();
  }, [round]);
  return bench;
}
