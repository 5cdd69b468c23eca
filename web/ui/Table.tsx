import type { ComponentChildren, JSX } from "preact";

interface Props {
  caption?: string;
  headings: (string | number)[];
  /** The rows. */
  children: ComponentChildren;
}

export function Table({ caption, headings, children }: Props): JSX.Element {
  return (
    <table>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {headings.map((heading) => (
            <th scope="col">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

/** A row of plain text. */
export function Row({ cells }: { cells: string[] }): JSX.Element {
  return (
    <tr>
      {cells.map((cell) => (
        <td>{cell}</td>
      ))}
    </tr>
  );
}
