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
  const header = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement;
    // The focus is to begin on the content, and not on Close, which comes before it.
    header.current?.toggleAttribute("inert", true);
    element?.showModal();
    header.current?.toggleAttribute("inert", false);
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
      <div ref={header} class="dialog-head">
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" class="quiet" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
