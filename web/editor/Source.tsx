import type { JSX } from "preact";
import type { Editor } from "./Editor";
import { TableView } from "./TableView";
import { TextView } from "./TextView";
import "./source.css";

/** The instance as a table or as text, beside its drawing. */
export default function Source({
  editor,
  mode,
}: {
  editor: Editor;
  mode: "table" | "text";
}): JSX.Element {
  return (
    <div class="source">
      {mode === "text" ? (
        <TextView key={editor.session.loads.value} session={editor.session} />
      ) : (
        <TableView key={editor.session.loads.value} editor={editor} />
      )}
    </div>
  );
}
