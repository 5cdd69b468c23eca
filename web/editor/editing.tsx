// What the stage's taps, drags and keys do.

import type { Editing } from "../stage/editing";
import { type StageNode, nodeKey } from "../stage/nodes";
import { CardView } from "./CardView";
import type { Editor } from "./Editor";

async function connect(editor: Editor, from: StageNode, to: StageNode): Promise<void> {
  if (to.kind === "bid") return;
  if (from.kind === "bidder") return editor.drawBid(from.index, [to.index]);
  if (from.kind === "item") return editor.drawBid(to.index, [from.index]);
  await editor.open(from);
  if (!editor.refusal.value) editor.toggleItem(to.index);
}

function tap(editor: Editor, node: StageNode, byName: boolean): void {
  if (node.kind === "item" && editor.card.value?.kind === "bid") editor.toggleItem(node.index);
  else if (node.kind === "bidder" && !byName) void editor.drawBid(node.index, []);
  else void editor.open(node);
}

/** Returns whether the key meant something for the node. */
function press(editor: Editor, node: StageNode, event: KeyboardEvent): boolean {
  const keepFocus = (): void => {
    editor.focusRequest.value = node;
  };
  const places = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (event.altKey && places && node.kind === "bidder")
    void editor.shift(node.index, places).then(keepFocus);
  else if (event.key === "Delete" || event.key === "Backspace")
    void editor.delete(node).then(keepFocus);
  else if (event.key === "F2") void editor.open(node);
  else if (event.key === "Enter" || event.key === " ") tap(editor, node, false);
  else return false;
  return true;
}

export function editingBy(editor: Editor): Editing {
  return {
    selection: editor.card,
    peeked: editor.peeked,
    focusRequest: editor.focusRequest,
    card(anchor, clearance) {
      const card = editor.card.value;
      if (!card) return null;
      const key = card.kind === "bid" ? `${card.bidder}:${card.bid}` : nodeKey(card);
      return <CardView key={key} {...{ editor, card, anchor, clearance }} />;
    },
    tap: (node, byName) => tap(editor, node, byName),
    open: (node) => void editor.open(node),
    connect: (from, to) => void connect(editor, from, to),
    reorder: (bidder, position) => void editor.apply({ "move-bidder": { bidder, position } }),
    press: (node, event) => press(editor, node, event),
  };
}
