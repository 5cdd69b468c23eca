import { LayoutGrid } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Workspace } from "../state/Workspace";
import { lazy } from "../ui/lazy";

const Gallery = lazy(() => import("./Gallery"));

export function ExamplesButton({
  workspace,
  class: extra,
}: {
  workspace: Workspace;
  class?: string;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        class={extra}
        aria-label="Examples and drafts…"
        onClick={() => setOpen(true)}
      >
        <LayoutGrid aria-hidden />
        <span>
          Examples<span class="in-full"> and drafts…</span>
        </span>
      </button>
      {isOpen && <Gallery workspace={workspace} onClose={() => setOpen(false)} />}
    </>
  );
}
