/** Whether a key press is meant for the field or dialog that it happened in. */
export function isTyping(event: Event): boolean {
  const typed =
    "input:not([type=range], [type=checkbox]), textarea, select, dialog, form, .code-editor:not(.read-only)";
  return event.target instanceof Element && event.target.closest(typed) !== null;
}

/** Whether a key press is one of the browser's or the system's shortcuts. */
export function isShortcut(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey;
}
