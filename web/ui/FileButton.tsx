import { FolderOpen } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  onChoose: (file: File) => void;
  children: ComponentChildren;
}

/** A button that opens the browser's file picker. */
export function FileButton({ onChoose, children }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          // An input that still holds a file does not report it when it is chosen again.
          input.value = "";
          if (file) onChoose(file);
        }}
      />
      <button type="button" onClick={() => picker.current?.click()}>
        <FolderOpen aria-hidden /> {children}
      </button>
    </>
  );
}
