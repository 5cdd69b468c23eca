// A board is the grid of cells, with some of the lines across it.

import type { JSX } from "preact";
import type { ItemId } from "../../generated/types";
import { clamp } from "../../ui/geometry";
import { fitText, textWidth } from "../../ui/text";
import { Cross } from "../Strokes";
import { nodeKey } from "../nodes";
import { Handle, type Handling } from "./Handle";
import { HANDLES, HEAD } from "./layout";
import { type GridClass, type GridLine, isHeavy, isTaken, sharedCells } from "./lines";
import {
  type Board,
  cellAt,
  handleAt,
  hueOf,
  lattice,
  linePath,
  marksPath,
  place,
  polyline,
} from "./paths";

export interface Title {
  name: string;
  /** The first of these that fits stands at the right end. */
  notes?: string[];
}

function BoardFrame(props: { board: Board; title: Title; isOnSlide: boolean }): JSX.Element {
  const { board, title, isOnSlide } = props;
  const side = board.q * board.cell;
  const left = board.x - HANDLES * board.cell + 2;
  const room = board.x + side - left;
  const size = isOnSlide ? 16 : clamp(room / 10.8, 12, 20);
  const noteSize = isOnSlide ? 16 : 0.9 * size;
  const y = board.y - HEAD / 2;
  const { name, notes = [] } = title;
  const note = notes.find((text) => textWidth(name, size) + textWidth(text, noteSize) + 8 <= room);
  return (
    <>
      <text class="title" x={left} y={y} font-size={size}>
        {fitText(name, size, room + 14)}
      </text>
      {note && (
        <text class="standing" x={board.x + side} y={y} font-size={noteSize}>
          {note}
        </text>
      )}
      <rect class="frame" x={board.x} y={board.y} width={side} height={side} rx={3} />
      <path class="lattice" d={lattice(board)} />
    </>
  );
}

/** The wide band under a line that the algorithm has its eye on. */
function bandOf({ marks, isNewcomer, isPlanned }: GridLine): string | null {
  if (marks.isOptimal) return "optimum";
  if (marks.state === "blocked") return "blocked";
  if (isPlanned) return "local";
  return isNewcomer ? "newcomer" : null;
}

/** The thickness of a line with each look, against that of one that is taken. */
const THICKNESS = { taken: 1, heavy: 0.9, bold: 0.52, thin: 0.34, gone: 0.34 };

function Lines(props: { board: Board; lines: GridLine[]; bold: GridLine[] }): JSX.Element {
  const { board, lines, bold } = props;
  const { cell } = board;
  const lookOf = (line: GridLine): keyof typeof THICKNESS => {
    if (isTaken(line)) return "taken";
    if (isHeavy(line)) return "heavy";
    if (bold.includes(line)) return "bold";
    return line.status === "sampled" || line.status === "unassigned" ? "gone" : "thin";
  };
  const stroke = (line: GridLine): JSX.Element => {
    const look = lookOf(line);
    const size = THICKNESS[look];
    const middles = line.cells.map((item) => cellAt(board, item));
    return (
      <g key={line.bidder} class={`grid-line ${look} ${hueOf(line.group)}`} data-line={line.bidder}>
        <path d={linePath(board, line)} stroke-width={clamp(0.14 * cell * size, 0.9, 7)} />
        <path class="marks" d={marksPath(line.group, middles, 0.25 * Math.min(cell, 48) * size)} />
      </g>
    );
  };
  return (
    <>
      {lines.map((line) => {
        const band = bandOf(line);
        const width = Math.min(0.5 * cell, 24);
        return (
          band && <path class={`under ${band}`} d={linePath(board, line)} stroke-width={width} />
        );
      })}
      <g>{lines.filter((line) => !isHeavy(line)).map(stroke)}</g>
      <g>{lines.filter(isHeavy).map(stroke)}</g>
    </>
  );
}

function Rings({ board, cells }: { board: Board; cells: ItemId[] }): JSX.Element {
  return (
    <>
      {cells.map((item) => {
        const { x, y } = cellAt(board, item);
        return <circle class="ring" data-testid="meeting" cx={x} cy={y} r={0.42 * board.cell} />;
      })}
    </>
  );
}

interface ClassProps {
  board: Board;
  gridClass: GridClass;
  title: Title;
  /** The cells that have been given away. */
  taken: ItemId[];
  /** Where the picked line meets this class. */
  meetings: ItemId[];
  isStruck: boolean;
  /** Whether it has the newcomer, or recedes while another class has. */
  part: "current" | "behind" | "";
  handling: Handling;
}

/** One class: q parallel lines that tile the grid, each with its handle where it starts. */
export function ClassBoard(props: ClassProps): JSX.Element {
  const { board, gridClass, title, taken, meetings, isStruck, part, handling } = props;
  const { q, cell } = board;
  const near = 0.1 * q - 0.5;
  const far = q - 1 - near;
  const bold = gridClass.lines.filter(
    (line) => line.isNewcomer || line === handling.picked || line === handling.attended,
  );
  const strike =
    polyline([place(board, near, near), place(board, far, far)]) +
    polyline([place(board, near, far), place(board, far, near)]);
  return (
    <g
      class={`board ${hueOf(gridClass.index)} ${isStruck ? "struck" : gridClass.state}-class ${part}`}
    >
      <BoardFrame {...{ board, title }} isOnSlide={handling.isOnSlide} />
      {gridClass.state === "blocked" &&
        taken.map((item) => {
          const { x, y } = cellAt(board, item);
          return <rect class="sold" x={x - cell / 2} y={y - cell / 2} width={cell} height={cell} />;
        })}
      {isStruck && <path class="strike" d={strike} stroke-width={0.11 * q * cell} />}
      <Lines {...{ board, bold }} lines={gridClass.lines} />
      <Rings board={board} cells={meetings} />
      {gridClass.lines.map((line) => (
        <path
          class="hit trace"
          d={linePath(board, line)}
          stroke-width={0.4 * cell}
          data-node={nodeKey({ kind: "bidder", index: line.bidder })}
        />
      ))}
      {gridClass.lines.map((line) => (
        <Handle {...{ line, handling }} centre={handleAt(board, line)} pitch={cell} />
      ))}
    </g>
  );
}

interface SharedProps {
  board: Board;
  title: Title;
  lines: GridLine[];
  /** Where the proposal is blocked. */
  contested: ItemId[];
  isOnSlide: boolean;
}

/** Lines of any classes on the one grid that they share, with a ring where two of them meet. */
export function SharedBoard(props: SharedProps): JSX.Element {
  const { board, title, lines, contested, isOnSlide } = props;
  const size = Math.min(16, (isOnSlide ? 0.9 : 0.62) * board.cell);
  return (
    <g class="board shared">
      <BoardFrame {...{ board, title, isOnSlide }} />
      {size >= (isOnSlide ? 16 : 9) &&
        Array.from({ length: board.q }, (_, row) => (
          <text class="row" {...place(board, -1, row)} font-size={size}>
            {row}
          </text>
        ))}
      <Lines {...{ board, lines }} bold={lines.length > board.q ? lines.slice(-1) : lines} />
      <Rings board={board} cells={sharedCells(lines)} />
      {contested.map((item) => (
        <Cross centre={cellAt(board, item)} radius={clamp(0.42 * board.cell, 6, 20)} />
      ))}
    </g>
  );
}
