import { Dices, FilePlus, LayoutGrid } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Workspace } from "../state/Workspace";
import { Field } from "../ui/Field";
import { formatCount } from "../ui/format";
import { lazy } from "../ui/lazy";
import "./settings.css";

const Gallery = lazy(() => import("./Gallery"));
const GenerateDialog = lazy(() => import("./GenerateDialog"));

export function InstanceSettings({
  workspace,
  children,
}: {
  workspace: Workspace;
  children?: ComponentChildren;
}): JSX.Element {
  const { session } = workspace;
  const [open, setOpen] = useState<"examples" | "generate" | null>(null);
  const { bidders, items, largestBundle, capacity } = session.scene.value;
  return (
    <section>
      <h2>Instance</h2>
      <button type="button" onClick={() => setOpen("examples")}>
        <LayoutGrid aria-hidden /> Examples and drafts…
      </button>
      <div class="pair">
        <button type="button" onClick={() => setOpen("generate")}>
          <Dices aria-hidden /> Generate…
        </button>
        <button
          type="button"
          title="Start with an empty stage"
          onClick={() => session.choose("clear")}
        >
          <FilePlus aria-hidden /> New
        </button>
      </div>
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
      {children}
      {open === "generate" && <GenerateDialog session={session} onClose={() => setOpen(null)} />}
      {open === "examples" && <Gallery workspace={workspace} onClose={() => setOpen(null)} />}
    </section>
  );
}
