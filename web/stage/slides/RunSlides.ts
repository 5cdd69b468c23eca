import { algorithmOf } from "../../engine/runs";
import { INK } from "../../figure/colours";
import { type Shape, moved } from "../../figure/shapes";
import { LEAST_TEXT, SLIDE, type Slide, type TextBox } from "../../figure/slide";
import type { Line, View } from "../../generated/types";
import type { Session } from "../../state/Session";
import type { Frame } from "../../state/frame";
import { headingOf, narrationOf, scoresOf, titleOf } from "../../state/narration";
import { type Choices, framesAt, positionsOf } from "../../state/stops";
import { END, START, linkPosition, stepOf } from "../../state/timeline";
import type { Point, Size } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import { MOST_SLIDES, type Slides, label, titleIn } from "./Slides";
import {
  coloursOfBeat,
  legendFigure,
  litLineFigure,
  pseudocodeFigure,
  fitted,
  linesOfCode,
} from "./asides";
import { type SlideLayout, sideBySide, stacked } from "./layout";
import { pictureIn, scaleIn } from "./pictures";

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
      pseudocode: choices.pseudocode ? runs.map((_, side) => this.pseudocode(side)) : null,
      legend: choices.legend ? { hasOptimum: closes } : null,
    };
    const mayStandBeside = runs.length === 1 && !choices.pseudocode && size.width === SLIDE.width;
    const scaleOf = ({ columns }: SlideLayout): number =>
      scaleIn(session, columns[0]?.picture ?? size);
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
    const frames = framesAt(runs, this.positions[index] ?? START, this.choices.pace);
    const overlay = this.isClosing(index) ? (session.optimum.value?.allocation ?? null) : null;
    const placed = (shapes: Shape[], { x, y }: Point): Shape[] =>
      shapes.map((shape) => moved(shape, x - layout.drawing.x, y - layout.drawing.y));

    const parts: Shape[][] = [];
    const boxes = [titleIn(layout.title, this.title)];
    for (const [side, { picture, pseudocode }] of layout.columns.entries()) {
      const run = runs[side];
      const frame = frames[side];
      if (!run || !frame) continue;
      parts.push(placed(pictureIn(session, { scene, run, frame, overlay }, picture), picture));
      if (pseudocode) {
        const draw = runs.length > 1 ? litLineFigure : pseudocodeFigure;
        const isCode = runs.length === 1 && scene.code !== null;
        const lines = isCode ? fitted(this.pseudocode(side), pseudocode) : this.pseudocode(side);
        parts.push(placed(draw(lines, frame.beat?.kind, pseudocode.width).shapes, pseudocode));
      }
      boxes.push(...this.textOf(side, frame, overlay !== null));
    }
    const { legend } = layout;
    if (legend)
      parts.push(placed(legendFigure(legend.width, this.isClosing(this.count - 1)).shapes, legend));
    return { ...this.size, drawing: { ...layout.drawing, shapes: parts.flat() }, boxes };
  }

  private isClosing(index: number): boolean {
    return this.choices.optimum && index === this.count - 1 && this.positions[index] === END;
  }

  private pseudocode(side: number): Line[] {
    const { scene, runs } = this.session;
    if (runs.value.length === 1 && scene.value.code !== null) return linesOfCode(scene.value.code);
    return algorithmOf(scene.value, runs.value[side]?.algorithm)?.pseudocode ?? [];
  }

  /** All that the chosen arrivals can say, so that the narration's box holds the longest. */
  private sentences(): string[] {
    const { runs, optimum } = this.session;
    const steps = new Set(this.positions.slice(0, MOST_SLIDES).map(stepOf));
    const ends = [START, END].filter((end) => this.positions.includes(end));
    return [
      ...runs.value
        .flatMap((run) => [...steps].flatMap((step) => run.steps[step]?.beats ?? []))
        .map(({ text }) => text),
      ...runs.value.map((run) => run.wholeSample),
      ...ends
        .flatMap((end) => framesAt(runs.value, end, "beats"))
        .map((frame) => narrationOf(frame, optimum.value)),
    ];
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
