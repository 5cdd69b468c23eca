import { useLayoutEffect, useRef, useState } from "preact/hooks";

const GLIDE_MILLISECONDS = 220;

/** Numbers that glide to `target` when it changes. They jump when `context` changes too. */
export function useGlide(target: number[], context: string): number[] {
  const [, redraw] = useState(0);
  const glide = useRef({ from: target, target, shown: target, context, start: 0 }).current;
  if (
    target.length !== glide.target.length ||
    target.some((value, index) => value !== glide.target[index])
  ) {
    const jumps =
      context !== glide.context || matchMedia("(prefers-reduced-motion: reduce)").matches;
    Object.assign(glide, {
      from: glide.shown,
      target,
      start: jumps ? -Infinity : performance.now(),
    });
  }
  glide.context = context;
  const remaining = Math.max(0, 1 - (performance.now() - glide.start) / GLIDE_MILLISECONDS) ** 3;
  glide.shown = target.map(
    (value, index) => value + ((glide.from[index] ?? value) - value) * remaining,
  );
  useLayoutEffect(() => {
    if (remaining === 0) return;
    // A counter forces the redraw. Timestamps can repeat, and Preact skips a state that is equal.
    const request = requestAnimationFrame(() => redraw((frames) => frames + 1));
    return () => cancelAnimationFrame(request);
  });
  return glide.shown;
}
