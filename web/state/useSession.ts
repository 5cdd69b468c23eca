import { useEffect, useState } from "preact/hooks";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import type { Source } from "../engine/service";
import { Session } from "./Session";

/** A session that lasts as long as its component and stores nothing, or why it could not be opened. */
export function useSession(
  engine: Engine,
  source: Source,
  prepare?: (session: Session) => Promise<void>,
): { session?: Session; problem?: string } {
  const [state, setState] = useState({});
  useEffect(() => {
    const opening = Session.open(engine, source);
    opening
      .then(async (session) => {
        await prepare?.(session);
        setState({ session });
      })
      .catch((thrown) => setState({ problem: toRefusal(thrown).message }));
    return () =>
      void opening.then(
        (session) => session.close(),
        () => undefined,
      );
  }, []);
  return state;
}
