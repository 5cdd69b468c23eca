import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Prose } from "./Prose";
import type { Proof } from "./types";

function FoldOut({ title, paragraphs }: Proof): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="proof" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && paragraphs.map((text) => <Prose text={text} />)}
    </details>
  );
}

/** A lesson's results in full, each folded away until it is wanted. */
export function Proofs({ proofs }: { proofs: Proof[] }): JSX.Element {
  return (
    <section class="proofs" aria-label="Statements and proofs">
      <h3>Statement and proof</h3>
      {proofs.map((proof) => (
        <FoldOut {...proof} />
      ))}
    </section>
  );
}
