// One gesture acts once. The second click of a double click, and the repeats of a held key, are aimed
// at the page as it was before the first. By then the control may mean something else, or another
// may have taken its place. So they count only on the very control that the gesture began on, and
// only if its presses add up.

const CONTROLS =
  "button, a, summary, label.toggle, [role=radiogroup] label, [role=button], [data-node]";

/** A button says with `data-repeats` that its presses add up, as those of Step and Undo do. */
const REPEATING = "[data-repeats], label.toggle";

/** The keys that act on a control. Those that move the focus or step through a run always repeat. */
const ACTING_KEYS = ["Enter", " ", "Delete", "Backspace"];

/** A phone counts quick taps as a double tap even if they are far apart. Past this many pixels, they are not. */
const SAME_PLACE = 24;

function controlAt({ target }: Event): Element | null {
  return target instanceof Element ? target.closest(CONTROLS) : null;
}

function ignore(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function ignoreSecondClicks(): void {
  let first: { press: MouseEvent; control: Element | null } | null = null;
  let isIgnored = false;
  const onPress = (press: MouseEvent): void => {
    const control = controlAt(press);
    const distance = first
      ? Math.hypot(press.clientX - first.press.clientX, press.clientY - first.press.clientY)
      : Infinity;
    if (!first || press.detail <= 1 || distance > SAME_PLACE) {
      first = { press, control };
      isIgnored = false;
    } else if (first.control) {
      isIgnored = control !== first.control || !control.matches(REPEATING);
    }
    if (isIgnored) ignore(press);
  };
  const onClick = (click: MouseEvent): void => {
    if (isIgnored && click.detail > 1) ignore(click);
  };
  addEventListener("mousedown", onPress, true);
  addEventListener("click", onClick, true);
  addEventListener("dblclick", onClick, true);
}

function ignoreHeldKeys(): void {
  let pressedOn: EventTarget | null = null;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!ACTING_KEYS.includes(event.key)) return;
    if (!event.repeat) {
      pressedOn = event.target;
      return;
    }
    const control = controlAt(event);
    const actsOnce = control
      ? !control.hasAttribute("data-repeats")
      : event.key === "Enter" && event.target instanceof HTMLInputElement;
    if (actsOnce || event.target !== pressedOn) ignore(event);
  };
  addEventListener("keydown", onKeyDown, true);
}

/** Call this once, before anything else listens. */
export function ignoreRepeats(): void {
  ignoreSecondClicks();
  ignoreHeldKeys();
}
