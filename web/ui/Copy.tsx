import { Check, Copy as CopyIcon } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import "./copy.css";

const STATUS = {
  ready: "",
  copied: "Copied.",
  refused: "The browser would not copy it. It is selected above: copy it from there.",
};

/** Some text in view, with a button that copies it. If the browser refuses, it is selected. */
export function Copy({
  label,
  text,
  rows,
}: {
  label: string;
  text: string;
  rows: number;
}): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const [state, setState] = useState<keyof typeof STATUS>("ready");
  useLayoutEffect(() => setState("ready"), [text]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setState("copied");
    } catch {
      setState("refused");
      box.current?.focus();
      box.current?.select();
    }
  };
  return (
    <div class="copy">
      <textarea ref={box} aria-label={label} readOnly rows={rows} value={text} spellcheck={false} />
      <button type="button" class="primary" onClick={() => void copy()}>
        {state === "copied" ? <Check aria-hidden /> : <CopyIcon aria-hidden />} Copy the{" "}
        {label.toLowerCase()}
      </button>
      <p role="status" class="aside">
        {STATUS[state]}
      </p>
    </div>
  );
}
