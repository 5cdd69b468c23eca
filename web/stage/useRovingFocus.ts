import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Editing } from "./editing";
import { type StageNode, focusNode, nodeAt, nodeKey } from "./nodes";

export interface NodeAttributes {
  "data-node": string;
  "aria-label"?: string;
  role?: "button";
  tabindex?: number;
}

interface RovingFocus {
  /** The node that has the keyboard's focus. */
  focused: StageNode | null;
  /** These go on the picture's SVG element. */
  listeners: { onFocusIn(event: FocusEvent): void; onFocusOut(event: FocusEvent): void };
}

/** Follows the focus within a picture, and moves it when the editor asks. */
export function useRovingFocus(
  picture: RefObject<SVGSVGElement | null>,
  editing: Editing | null,
): RovingFocus {
  const [focused, setFocused] = useState<StageNode | null>(null);
  const request = editing?.focusRequest.value;
  useLayoutEffect(() => {
    if (!editing || !request) return;
    editing.focusRequest.value = null;
    // The node may have been deleted. Then its nearest relative takes the focus.
    const relative: StageNode =
      request.kind === "bid"
        ? { kind: "bidder", index: request.bidder }
        : { ...request, index: request.index - 1 };
    if (focusNode(picture.current, request) || focusNode(picture.current, relative)) return;
    const fallback =
      picture.current?.querySelector<SVGElement>("[tabindex]") ??
      document.querySelector<HTMLElement>(".add-bidder");
    fallback?.focus();
  }, [request]);
  return {
    focused,
    listeners: {
      onFocusIn: (event) => setFocused(nodeAt(event.target)),
      onFocusOut: (event) => setFocused(nodeAt(event.relatedTarget)),
    },
  };
}

/** The attributes of each node, such that Tab stops at `stops` only and arrows reach the rest. */
export function nodeAttributes(
  stops: StageNode[] | null,
): (node: StageNode, label: string) => NodeAttributes {
  const keys = stops?.map(nodeKey);
  return (node, label) => {
    const key = nodeKey(node);
    return keys
      ? {
          "data-node": key,
          "aria-label": label,
          role: "button",
          tabindex: keys.includes(key) ? 0 : -1,
        }
      : { "data-node": key };
  };
}
