import type { JSX } from "preact";
import type { RunHead } from "../generated/types";
import type { Session } from "../state/Session";
import { ExactValue } from "./ExactValue";
import "./guarantee.css";

export function Guarantee({ session, run }: { session: Session; run: RunHead }): JSX.Element {
  return (
    <section class="guarantee" aria-label="Guarantee">
      <h2>Guarantee</h2>
      <p data-testid="guarantee">{run.guarantee.statement}</p>
      <ExactValue session={session} side={0} />
      <p class="aside">{run.guarantee.source}</p>
    </section>
  );
}
