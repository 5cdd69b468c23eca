import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";

function Formula({ tex, isBlock }: { tex: string; isBlock: boolean }): JSX.Element {
  const box = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    // As a superscript, a prime would be raised twice.
    const source = tex.replaceAll("'", "\\text{′}");
    if (box.current)
      temml.render(source, box.current, { displayMode: isBlock, throwOnError: true });
  }, [tex]);
  return <span ref={box} class={isBlock ? "formula block" : "formula"} />;
}

/** A paragraph of a lesson. Formulas become MathML, which the browser sets by itself. */
export function Prose({ text }: { text: string }): JSX.Element {
  const piece = (part: string): JSX.Element | string => {
    // A formula takes its punctuation along, which could otherwise start a line.
    const [, fence, tex, punctuation] = /^(\$+)(.+?)\$+(.?)$/.exec(part) ?? [];
    if (tex)
      return (
        <span class="unbroken">
          <Formula tex={tex} isBlock={fence === "$$"} />
          {punctuation}
        </span>
      );
    return part.startsWith("*") ? <b>{part.slice(1, -1)}</b> : part.replaceAll("'", "’");
  };
  return <p>{text.split(/(\$\$.+?\$\$|\$.+?\$[.,:]?|\*.+?\*)/).map(piece)}</p>;
}
