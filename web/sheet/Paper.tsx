import type { JSX } from "preact";
import type { Block, PrintedTable, Page } from "../generated/types";

function GridTable({ columns, rows, isForm }: PrintedTable): JSX.Element {
  const total = columns.reduce((sum, [, width]) => sum + width, 0);
  return (
    <table class={isForm ? "form" : ""} style={{ width: `${100 * total}%` }}>
      <thead>
        <tr>
          {columns.map(([heading, width]) => (
            <th scope="col" style={{ width: `${(100 * width) / total}%` }}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function blockOf(block: Block): JSX.Element {
  if ("table" in block) return <GridTable {...block.table} />;
  if ("text" in block) return <p>{block.text}</p>;
  const [number, task] = block.task;
  return (
    <p class="task">
      <b>{number}.</b> {task}
    </p>
  );
}

/** One exercise or solution, black on white in any theme. */
export function Paper({ page: { title, subtitle, blocks } }: { page: Page }): JSX.Element {
  return (
    <article class="paper">
      <h3>{title}</h3>
      <p class="subtitle">{subtitle}</p>
      {blocks.map(blockOf)}
    </article>
  );
}
