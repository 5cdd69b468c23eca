import { INK } from "../../figure/colours";
import { type Shape, moved, scaled } from "../../figure/shapes";
import { LEAST_TEXT, SLIDE, type Slide, type TextBox } from "../../figure/slide";
import type { View } from "../../generated/types";
import type { Session } from "../../state/Session";
import type { Frame } from "../../state/frame";
import { headingOf, narrationOf, scoresOf, titleOf } from "../../state/narration";
import { type Choices, framesAt, positionsOf, sentencesAt } from "../../state/stops";
import { END, START, linkPosition } from "../../state/timeline";
import type { Point, Size } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import { still } from "../still";
import { MOST_SLIDES, type Slides, label, titleIn } from "./Slides";
import {
  coloursOfBeat,
  legendFigure,
  litLineFigure,
  pseudocodeFigure,
  fitted,
  pseudocodeOf,
} from "./asides";
import { type SlideLayout, sideBySide, stacked } from "./layout";
import { scaleIn } from "./scale";

/** The chosen stops of a session's runs, as slides. */
export class RunSlides implements Slides {
  private readonly positions: number[];
  private readonly layout: SlideLayout;

  constructor(
    private readonly session: Session,
    private readonly choices: Choices,
    private readonly size: Size = SLIDE,
  ) {
    const runs = session.runs.value;
    const closes = choices.optimum && Boolean(runs[0]?.steps.length);
    this.positions = [...positionsOf(runs, choices), ...(closes ? [END] : [])];
    const contents = {
      size,
      runs: runs.length,
      sentences: this.sentences(),
      pseudocode: choices.pseudocode ? runs.map((_, side) => pseudocodeOf(session, side)) : null,
      legend: choices.legend ? { hasOptimum: closes } : null,
    };
    const mayStandBeside = runs.length === 1 && !choices.pseudocode && size.width === SLIDE.width;
    const scaleOf = ({ columns }: SlideLayout): number =>
      scaleIn(session, choices, columns[0]?.picture ?? size, LEAST_TEXT);
    const usual = stacked(contents);
    const beside = mayStandBeside ? sideBySide(contents) : null;
    this.layout = beside && scaleOf(beside) > scaleOf(usual) ? beside : usual;
  }

  get count(): number {
    return this.positions.length;
  }

  get title(): string {
    return this.session.scene.value.title ?? "Arrivals";
  }

  viewAt(index: number): View {
    return {
      ...this.session.view.value,
      at: linkPosition(this.positions[index] ?? START),
      optimum: this.isClosing(index),
      picked: null,
      lab: null,
      activity: undefined,
    };
  }

  at(index: number): Slide {
    const { session, layout } = this;
    const scene = session.scene.value;
    const runs = session.runs.value;
    const position = this.positions[index] ?? START;
    const frames = framesAt(runs, position, this.choices);
    const overlay = this.isClosing(index) ? (session.optimum.value?.allocation ?? null) : null;
    const placed = (shapes: Shape[], { x, y }: Point): Shape[] =>
      shapes.map((shape) => moved(shape, x - layout.drawing.x, y - layout.drawing.y));

    const parts: Shape[][] = [];
    const boxes = [titleIn(layout.title, this.title)];
    for (const [side, { picture, pseudocode }] of layout.columns.entries()) {
      const run = runs[side];
      const frame = frames[side];
      if (!run || !frame) continue;
      const scale = scaleIn(session, this.choices, picture, LEAST_TEXT);
      const { shapes } = still(session, { scene, run, frame, overlay }, picture, scale);
      parts.push(
        placed(
          shapes.map((shape) => scaled(shape, scale)),
          picture,
        ),
      );
      if (pseudocode) {
        const draw = runs.length > 1 ? litLineFigure : pseudocodeFigure;
        const isCode = runs.length === 1 && scene.code !== null;
        const all = pseudocodeOf(session, side);
        const lines = isCode ? fitted(all, pseudocode) : all;
        parts.push(placed(draw(lines, frame.beat?.kind, pseudocode.width).shapes, pseudocode));
      }
      boxes.push(...this.textOf(side, frame, overlay !== null));
    }
    const { legend } = layout;
    if (legend)
      parts.push(placed(legendFigure(legend.width, this.isClosing(this.count - 1)).shapes, legend));
    const notes = this.choices.slide
      ? this.narrationsAt(position, { ...this.choices, slide: false }).join(" ")
      : undefined;
    return { ...this.size, drawing: { ...layout.drawing, shapes: parts.flat() }, boxes, notes };
  }

  /** What each run says at a stop. Only the end needs a replay, for its value. */
  private narrationsAt(position: number, choices: Choices): string[] {
    const { runs, optimum } = this.session;
    if (position !== END) return sentencesAt(runs.value, position, choices);
    return framesAt(runs.value, END, choices).map((frame) => narrationOf(frame, optimum.value));
  }

  private isClosing(index: number): boolean {
    return this.choices.optimum && index === this.count - 1 && this.positions[index] === END;
  }

  /** All that the chosen stops say, so that the narration's box holds the longest. */
  private sentences(): string[] {
    const positions = this.positions.slice(0, MOST_SLIDES);
    return positions.flatMap((position) => this.narrationsAt(position, this.choices));
  }

  private textOf(side: number, frame: Frame, showsOptimum: boolean): TextBox[] {
    const { scene, runs, optimum } = this.session;
    const column = this.layout.columns[side];
    if (!column) return [];
    const { name, heading, scores, narration } = column;
    const run = runs.value[side];
    const algorithm = run ? titleOf(scene.value, run) : "";
    const isInRow = scores.y === heading.y;
    const [online = "", ...others] = scoresOf(frame, optimum.value);
    const fits = (text: string): boolean => textWidth(text, LEAST_TEXT) <= scores.width;
    const inRow = [others, others.slice(-1)]
      .map((more) => [online, ...more].join(" · "))
      .find(fits);
    const height = isInRow ? scores.height : scores.height / 3;
    const numbers = (isInRow ? [inRow ?? online] : [online, ...others]).map((text, row) =>
      label({ ...scores, y: scores.y + row * height, height }, text, { isRight: isInRow }),
    );
    return [
      label(name, algorithm, { isRight: isInRow && runs.value.length === 1 }),
      label(heading, headingOf(frame, showsOptimum), {
        colour: coloursOfBeat(frame.beat?.kind).ink,
        isBold: true,
      }),
      ...numbers,
      {
        role: "narration",
        ...narration,
        text: narrationOf(frame, optimum.value),
        size: this.layout.narrationSize,
        colour: INK,
      },
    ];
  }
}
