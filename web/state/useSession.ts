import { useEffect, useState } from "preact/hooks";
import { toRefusal } from "../engine/refusal";
import type { Session } from "./Session";

/**
 * Opens a session that lasts as long as the component. The result is empty at first, and then has
 * what `open` gave, or the `problem` that it threw.
 */
export function useSession<Opened extends { session: Session }>(
  open: () => Promise<Opened>,
): Partial<Opened> & { problem?: string } {
  const [state, setState] = useState({});
  useEffect(() => {
    const opening = open();
    opening.then(setState, (thrown) => setState({ problem: toRefusal(thrown).message }));
    return () =>
      void opening.then(
        ({ session }) => session.close(),
        () => undefined,
      );
  }, []);
  return state;
}
