import { useLayoutEffect, useState } from "preact/hooks";
import type { Experiment } from "../generated/types";
import type { Session } from "../state/Session";
import { Runner } from "./Runner";

/** Runs an experiment on the session's scene as it is now, and again when `round` changes. */
export function useRunner(
  session: Session,
  experiment: Experiment,
  round: string,
  only: string[] | null = null,
): Runner | null {
  const [runner, setRunner] = useState<Runner | null>(null);
  useLayoutEffect(() => {
    const started = new Runner(session.engine, {
      experiment,
      only,
      draft: session.draft.value,
      scene: session.scene.value,
    });
    setRunner(started);
    return () => started.stop();
  }, [round]);
  return runner;
}
