import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** How far the stage around an element has been scrolled down, in pixels. */
export function useScrolled(element: RefObject<Element | null>): number {
  const [scrolled, setScrolled] = useState(0);
  useLayoutEffect(() => {
    const stage = element.current?.closest(".stage");
    const follow = (): void => setScrolled(stage?.scrollTop ?? 0);
    stage?.addEventListener("scroll", follow);
    return () => stage?.removeEventListener("scroll", follow);
  }, [element]);
  return scrolled;
}
