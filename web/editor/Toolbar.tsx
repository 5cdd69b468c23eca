import { CirclePlus, Redo2, SquarePlus, Undo2 } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { Field } from "../ui/Field";
import { IconButton } from "../ui/IconButton";
import { useWindowEvent } from "../ui/hooks";
import { isTyping } from "../ui/keys";
import type { Editor } from "./Editor";
import "./toolbar.css";

/** The title, and the tools that are not on the stage itself. */
export function Toolbar({
  editor,
  children,
}: {
  editor: Editor;
  children?: ComponentChildren;
}): JSX.Element {
  const { session } = editor;
  useWindowEvent("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isTyping(event) || (key !== "z" && key !== "y"))
      return;
    event.preventDefault();
    session.report(session.work.travel(key === "y" || event.shiftKey ? "redo" : "undo"));
  });
  const canUndo = session.work.history.peek("undo") !== undefined;
  const canRedo = session.work.history.peek("redo") !== undefined;
  return (
    <div class="toolbar">
      <Field
        hidesLabel
        class="title"
        label="Title"
        placeholder="Untitled"
        value={session.scene.value.title ?? ""}
        commit={(typed) => session.work.edit({ "set-title": typed })}
      />
      {children}
      {/* They come and stay as a pair, to the left, so that no button moves between two presses. */}
      {(canUndo || canRedo) && (
        <>
          <IconButton
            icon={Undo2}
            label="Undo"
            class="quiet"
            repeats
            inactive={!canUndo}
            onClick={() => session.report(session.work.travel("undo"))}
          />
          <IconButton
            icon={Redo2}
            label="Redo"
            class="quiet"
            repeats
            inactive={!canRedo}
            onClick={() => session.report(session.work.travel("redo"))}
          />
        </>
      )}
      <button
        type="button"
        class="add-bidder"
        data-repeats
        aria-label="Add a bidder"
        onClick={() => void editor.apply("add-bidder")}
      >
        <CirclePlus aria-hidden /> <span>Bidder</span>
      </button>
      <button
        type="button"
        data-repeats
        aria-label="Add an item"
        onClick={() => void editor.apply("add-item")}
      >
        <SquarePlus aria-hidden /> <span>Item</span>
      </button>
    </div>
  );
}
