// How the series of a plot are told apart. Each tone has a colour, in plot.css, and a marker of its own.

/** What is measured is numbered from 0. The others are the same in every plot. */
export type Tone = number | "optimum" | "exact" | "bound";

interface MarkerShape {
  /** Of a regular polygon, or 0 for a circle. */
  corners: number;
  /** Rotates it by this share of the angle between corners. */
  turn: number;
  isHollow: boolean;
}

/** How many numbered colours there are: one for each algorithm. */
const COLOURS = 10;

const SHAPES = [
  { corners: 0, turn: 0 },
  { corners: 4, turn: 0.5 },
  { corners: 3, turn: 0 },
  { corners: 4, turn: 0 },
  { corners: 3, turn: 0.5 },
];

export function classOf(tone: Tone): string {
  return `tone-${typeof tone === "number" ? tone % COLOURS : tone}`;
}

/** The shapes come filled and then hollow. Once the colours repeat, each meets another shape. */
export function markerOf(tone: Tone): MarkerShape {
  if (typeof tone !== "number") return { corners: 5, turn: 0, isHollow: false };
  const place = tone + Math.floor(tone / COLOURS);
  const { corners = 0, turn = 0 } = SHAPES[place % SHAPES.length] ?? {};
  return { corners, turn, isHollow: Math.floor(place / SHAPES.length) % 2 === 1 };
}
