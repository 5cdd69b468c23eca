/** A presenter's clicker sends these. */
const CLICKER_KEYS = ["PageDown", "PageUp"];

/** A closed menu is worked with up, down, Space and letters, and leaves these to the player. */
const PLAYER_KEYS = [...CLICKER_KEYS, "ArrowLeft", "ArrowRight", "Home", "End"];

/** Whether a key press or a paste is meant for the field, menu or dialog that it happened in. */
export function isTyping(event: Event): boolean {
  const { target } = event;
  if (!(target instanceof Element)) return false;
  if (target.closest("textarea, dialog, form, .code-editor:not(.read-only)")) return true;
  const press = event instanceof KeyboardEvent ? event : null;
  if (target instanceof HTMLSelectElement)
    return press !== null && !press.ctrlKey && !press.metaKey && !PLAYER_KEYS.includes(press.key);
  const isField = target.matches("input:not([type=range], [type=checkbox])");
  return isField && !CLICKER_KEYS.includes(press?.key ?? "");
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
