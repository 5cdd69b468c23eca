import type { JSX } from "preact";
import { lazy } from "../ui/lazy";
import type { Editor } from "./Editor";

const ValuationDialog = lazy(() => import("./ValuationDialog"));

/** The dialog of the valuation that the editor has open, if any. */
export function OpenValuation({ editor }: { editor: Editor }): JSX.Element | null {
  return (
    editor.openValuation.value && (
      <ValuationDialog editor={editor} {...editor.openValuation.value} />
    )
  );
}
