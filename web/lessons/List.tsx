import type { JSX } from "preact";
import type { Place } from "../state/place";
import { LESSONS } from "./course";

export function List({ onGo }: { onGo: (place: Place) => void }): JSX.Element {
  return (
    <main class="lesson-list">
      <h2>Nine short lessons</h2>
      <p>
        The first four take about ten minutes, and lead from the secretary problem to Algorithm 1
        and why it earns 1/e. “The paper” is “An optimal online algorithm for weighted bipartite
        matching and extensions to combinatorial auctions”, by Kesselheim, Radke, Tönnis and
        Vöcking.
      </p>
      <ol>
        {LESSONS.map(({ id, title, summary }, index) => (
          <li>
            <button type="button" onClick={() => onGo({ lesson: id, screen: 0 })}>
              <span class="number">{index + 1}</span>
              <span>
                <b>{title}</b> <small>{summary}</small>
              </span>
            </button>
          </li>
        ))}
      </ol>
    </main>
  );
}
