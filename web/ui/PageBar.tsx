import { X } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import "./page-bar.css";

interface Props {
  title: string;
  about: string | null;
  /** The name of the button that leads back to the playground. An embed has none. */
  leave: string;
  onLeave?: () => void;
  children?: ComponentChildren;
}

/** The head of a page that takes the playground's place. */
export function PageBar({ title, about, leave, onLeave, children }: Props): JSX.Element {
  return (
    <div class="page-bar">
      <h2>{title}</h2>
      <p class="aside">{about}</p>
      {children}
      {onLeave && (
        <button type="button" class="leave" aria-label={leave} onClick={onLeave}>
          <span>{leave}</span>
          <X aria-hidden />
        </button>
      )}
    </div>
  );
}
