import type { ComponentChildren, JSX } from "preact";

/** A form's main button. Enter in a field clicks it, also in a sandbox, where no form is ever submitted. */
export function SubmitButton({
  onSubmit,
  children,
}: {
  onSubmit: () => void;
  children: ComponentChildren;
}): JSX.Element {
  const onClick = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <button type="submit" class="primary" onClick={onClick}>
      {children}
    </button>
  );
}
