import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type StageNode, nodeAt } from "./nodes";
import type { Point } from "../ui/geometry";

export interface Drag {
  node: StageNode;
  /** Whether it began on the node's name, and not on its shape. */
  byName: boolean;
  /** The pointer, in the picture's own units. */
  to: Point;
}

interface Handlers {
  tap(press: Drag): void;
  drop(drag: Drag): void;
}

/** A press that moves less than this many pixels is a tap. */
const TAP_PIXELS = 6;

/** Turns mouse, pen and touch input on the nodes of a picture into taps and drags. */
export function useDrag(
  picture: RefObject<SVGSVGElement | null>,
  handlers: Handlers | null,
): Drag | null {
  const [drag, setDrag] = useState<Drag | null>(null);
  const latest = useRef(handlers);
  latest.current = handlers;

  useLayoutEffect(() => {
    const svg = picture.current;
    if (!svg) return;
    let press: { event: PointerEvent; node: StageNode; byName: boolean; hasMoved: boolean } | null =
      null;
    /** A press that ended without moving, until its click. */
    let tapped: Drag | null = null;
    // The pointer is located by the box and not by the screen matrix, which some browsers get wrong under a CSS transform.
    const locate = (event: PointerEvent): Point => {
      const box = svg.getBoundingClientRect();
      const scale = svg.viewBox.baseVal.width / box.width;
      return { x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale };
    };
    const listening = new AbortController();
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void =>
      svg.addEventListener(type, listener as EventListener, {
        signal: listening.signal,
        passive: false,
      });

    on("pointerdown", (event) => {
      tapped = null;
      const node = nodeAt(event.target);
      if (!node || !latest.current || event.button !== 0 || !event.isPrimary) return;
      svg.setPointerCapture(event.pointerId);
      const byName =
        event.target instanceof Element && event.target.closest("[data-name]") !== null;
      press = { event, node, byName, hasMoved: false };
    });
    on("pointermove", (event) => {
      if (press?.event.pointerId !== event.pointerId) return;
      press.hasMoved ||=
        Math.hypot(event.clientX - press.event.clientX, event.clientY - press.event.clientY) >
        TAP_PIXELS;
      if (press.hasMoved) setDrag({ node: press.node, byName: press.byName, to: locate(event) });
    });
    const release = (event: PointerEvent): void => {
      if (press?.event.pointerId !== event.pointerId) return;
      const { node, byName, hasMoved } = press;
      press = null;
      setDrag(null);
      if (event.type !== "pointerup") return;
      const ended = { node, byName, to: locate(event) };
      if (hasMoved) latest.current?.drop(ended);
      else tapped = ended;
    };
    on("pointerup", release);
    on("pointercancel", release);
    // A tap acts on its click, which is its last event. Were a card opened sooner, a finger's click
    // would land on that.
    on("click", () => {
      if (tapped) latest.current?.tap(tapped);
      tapped = null;
    });
    // A finger drags a node and does not scroll, except on an item's name. That leaves a margin to
    // scroll by in a crowded picture.
    on("touchmove", (event) => {
      const mayScroll = press?.byName && press.node.kind === "item";
      if (press?.hasMoved && !mayScroll) event.preventDefault();
    });
    // A press leaves the focus where it is.
    on("mousedown", (event) => {
      if (!press && !tapped) return;
      event.preventDefault();
      window.focus();
    });
    return () => listening.abort();
  }, [picture]);
  return drag;
}
