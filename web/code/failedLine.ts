// Marks the line at which the code has failed.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { clamp } from "../ui/geometry";

/** Its value is the line, from 1, or null for none. */
export const markLine = StateEffect.define<number | null>();

const mark = Decoration.line({ class: "cm-failed" });

export const failedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const line = effects.find((effect) => effect.is(markLine))?.value;
    if (line === undefined) return marks.map(changes);
    if (line === null) return Decoration.none;
    return Decoration.set(mark.range(newDoc.line(clamp(line, 1, newDoc.lines)).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});
