import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./IconButton";

interface Props {
  title: string;
  class?: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, class: extra, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement;
    element?.showModal();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  const cancel = (event: Event): void => {
    // A file input's `cancel` bubbles up to here when its picker is closed without a new choice.
    if (event.target === dialog.current) onClose();
  };
  return (
    <dialog ref={dialog} class={extra} aria-label={title} onCancel={cancel}>
      <h2>{title}</h2>
      {children}
      <IconButton icon={X} label="Close" class="close" onClick={onClose} />
    </dialog>
  );
}
