import { Dices } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";
import { formatCount } from "../ui/format";
import { lazy } from "../ui/lazy";
import "./settings.css";

const GenerateDialog = lazy(() => import("./GenerateDialog"));

export function InstanceSettings({
  session,
  children,
}: {
  session: Session;
  children?: ComponentChildren;
}): JSX.Element {
  const [isGenerating, setGenerating] = useState(false);
  const { bidders, items, largestBundle, capacity } = session.scene.value;
  return (
    <section>
      <h2>Instance</h2>
      {children}
      <button type="button" onClick={() => setGenerating(true)}>
        <Dices aria-hidden /> Generate…
      </button>
      <Field
        class="inline"
        label="Copies of each item, b"
        value={capacity}
        commit={(typed) => session.work.edit({ "set-capacity": typed })}
      />
      <p class="aside" data-testid="sizes">
        n = {formatCount(bidders.length)}, m = {formatCount(items.length)}, largest bundle d ={" "}
        {formatCount(largestBundle)}
      </p>
      {isGenerating && <GenerateDialog session={session} onClose={() => setGenerating(false)} />}
    </section>
  );
}
