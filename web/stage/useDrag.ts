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
      else latest.current?.tap(ended);
    };
    on("pointerup", release);
    on("pointercancel", release);
    // On a shape a finger draws, and on a name it may scroll. The mouse leaves the focus where it is.
    for (const type of ["touchstart", "mousedown"] as const) {
      on(type, (event) => {
        const mayScroll =
          type === "touchstart" &&
          event.target instanceof Element &&
          event.target.closest("[data-name]");
        if (!latest.current || !nodeAt(event.target) || mayScroll) return;
        event.preventDefault();
        window.focus();
      });
    }
    return () => listening.abort();
  }, [picture]);
  return drag;
}
