import type { ComponentChildren, JSX } from "preact";
import { Notice } from "../state/Notice";
import { Problem } from "../ui/Problem";
import { Proofs } from "./Proofs";
import { Prose } from "./Prose";
import type { OpenScreen } from "./openScreen";
import type { Proof, Screen } from "./types";

interface Props extends Partial<OpenScreen> {
  screen: Screen;
  proofs: Proof[];
  /** Why the screen could not be opened. */
  problem?: string;
  figure: ComponentChildren;
  /** What goes under the text. */
  children: ComponentChildren;
}

/** The text of a screen beside its live figure. */
export function ScreenView({
  screen,
  session,
  paragraphs,
  proofs,
  problem,
  figure,
  children,
}: Props): JSX.Element {
  return (
    <>
      <div
        class="prose"
        tabIndex={0}
        role="group"
        aria-label="Text of the lesson"
        aria-live="polite"
      >
        <h2>{screen.title}</h2>
        <Problem message={problem} />
        {paragraphs?.map((text) => (
          <Prose text={text} />
        ))}
        {paragraphs && proofs.length > 0 && <Proofs proofs={proofs} />}
        {children}
      </div>
      <section class="figure" aria-label="Figure">
        {figure}
      </section>
      {session && <Notice session={session} />}
    </>
  );
}
