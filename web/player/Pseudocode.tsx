import type { JSX } from "preact";
import type { AlgorithmView } from "../generated/types";
import type { Frame } from "../state/frame";
import "./beat.css";
import "./pseudocode.css";

export function Pseudocode({
  algorithm,
  frame,
}: {
  algorithm: AlgorithmView;
  frame: Frame;
}): JSX.Element {
  return (
    <section
      class="pseudocode"
      aria-label={`Pseudocode of ${algorithm.name}`}
      data-beat={frame.beat?.kind}
    >
      <h2>{algorithm.name}</h2>
      <p class="aside">{algorithm.summary}</p>
      <ol>
        {algorithm.pseudocode.map(({ indent, text, beats }) => {
          const [, keyword, rest = text] = /^(for each|if|else)(\b.*)/.exec(text) ?? [];
          return (
            <li aria-current={frame.beat && beats.includes(frame.beat.kind) ? "step" : undefined}>
              <span style={{ marginLeft: `${indent * 0.9}em` }}>
                <b>{keyword}</b>
                {rest}
              </span>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
