import type { JSX } from "preact";
import { lazy } from "../ui/lazy";
import { Editor } from "./Editor";

const ValuationDialog = lazy(() => import("./ValuationDialog"));

/** The dialog of the valuation that the editor has open, if any. */
export function Valuing({ editor }: { editor: Editor }): JSX.Element | null {
  return editor.valuing.value && <ValuationDialog editor={editor} {...editor.valuing.value} />;
}
