/** Whether a key press is meant for the field or dialog that it happened in. */
export function isTyping(event: Event): boolean {
  const takesKeys =
    "input:not([type=range], [type=checkbox]), textarea, select, dialog, form, .code-editor:not(.read-only)";
  return event.target instanceof Element && event.target.closest(takesKeys) !== null;
}

/** Whether a key press is one of the browser's or the system's shortcuts. */
export function isShortcut(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey;
}

interface Steps {
  step: (direction: 1 | -1) => void;
  toEnd: (direction: 1 | -1) => void;
  space: () => void;
}

/** The keys that move through anything with steps. Space presses a focused control, unless that has `data-enter-only`. */
export function clickerKeys(event: KeyboardEvent, { step, toEnd, space }: Steps): void {
  if (event.defaultPrevented || isShortcut(event) || isTyping(event)) return;
  const isOnControl =
    event.target instanceof Element &&
    event.target.closest("button:not([data-enter-only]), a, summary, [type=checkbox]");
  const actions: Record<string, (() => void) | undefined> = {
    ArrowRight: () => step(1),
    PageDown: () => step(1),
    ArrowLeft: () => step(-1),
    PageUp: () => step(-1),
    Home: () => toEnd(-1),
    End: () => toEnd(1),
    " ": isOnControl ? undefined : space,
  };
  const action = actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
