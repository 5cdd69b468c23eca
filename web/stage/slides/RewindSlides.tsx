import type { JSX } from "preact";
import { offstage } from "../../figure/offstage";
import { INK } from "../../figure/colours";
import { type Shape, moved, scaled } from "../../figure/shapes";
import { LEAST_TEXT, SLIDE, type Slide } from "../../figure/slide";
import type { Rewind, Stop, View } from "../../generated/types";
import type { Session } from "../../state/Session";
import type { Size } from "../../ui/geometry";
import { FORMULA_HEIGHT, Formula } from "../rewind/Formula";
import { RewindPicture } from "../rewind/RewindPicture";
import { leastHeight, rowCount } from "../rewind/layout";
import { type Slides, label, titleIn } from "./Slides";
import { type SlideLayout, sideBySide, stacked } from "./layout";
import { LEAST_UNITS } from "./scale";

const FULL_SCALE = LEAST_TEXT / LEAST_UNITS;

/** Some stops of Rewind, as slides. */
export class RewindSlides implements Slides {
  readonly count: number;
  readonly title: string;
  private readonly layout: SlideLayout;

  constructor(
    private readonly session: Session,
    private readonly story: Rewind,
    /** Whether each slide has only its short sentence. */
    private readonly isBrief: boolean,
    private readonly stops: Stop[] = story.stops,
    private readonly size: Size = SLIDE,
  ) {
    this.count = stops.length;
    this.title = `Rewind: ${session.scene.value.title ?? "Arrivals"}`;
    const sentences = stops.map(({ text, brief }) => (isBrief ? brief : text));
    const contents = { size, runs: 1, sentences, pseudocode: null, legend: null };
    const usual = stacked(contents);
    const isTall = this.scaleIn(usual.columns[0]?.picture ?? size) < FULL_SCALE;
    this.layout = isTall && size.width === SLIDE.width ? sideBySide(contents) : usual;
  }

  viewAt(index: number): View {
    const stop = this.story.stops.findIndex((candidate) => candidate === this.stops[index]);
    return { ...this.session.view.value, activity: { rewind: { ...this.story.choices, stop } } };
  }

  at(index: number): Slide {
    const { layout, story } = this;
    const stop = this.stops[index];
    const [column] = layout.columns;
    if (!stop || !column) throw new Error("there is no such slide");
    const { picture, name, heading, scores, narration } = column;
    const scale = this.scaleIn(picture);
    const formulaHeight = FULL_SCALE * FORMULA_HEIGHT;
    const size = { width: picture.width / scale, height: (picture.height - formulaHeight) / scale };
    const scene = this.session.scene.value;
    const placed = (part: JSX.Element, factor: number, top: number): Shape[] =>
      offstage(part).shapes.map((shape) =>
        moved(
          scaled(shape, factor),
          picture.x - layout.drawing.x,
          picture.y + top - layout.drawing.y,
        ),
      );
    const formula = <Formula terms={stop.formula} width={picture.width / FULL_SCALE} />;
    const shapes = [
      ...placed(<RewindPicture {...{ scene, story, stop, size }} />, scale, 0),
      ...placed(formula, FULL_SCALE, picture.height - formulaHeight),
    ];
    const isInRow = scores.y === heading.y;
    const boxes = [
      titleIn(layout.title, this.title),
      label(name, story.algorithm, { isRight: isInRow }),
      label(heading, stop.heading, { isBold: true }),
      label(narration, this.isBrief ? stop.brief : stop.text, {
        role: "narration",
        size: layout.narrationSize,
        colour: INK,
      }),
    ];
    return {
      ...this.size,
      drawing: { ...layout.drawing, shapes },
      boxes,
      notes: this.isBrief ? stop.text : undefined,
    };
  }

  private scaleIn(room: Size): number {
    const scene = this.session.scene.value;
    const height = room.height - FULL_SCALE * FORMULA_HEIGHT;
    return Math.min(FULL_SCALE, height / leastHeight(scene, rowCount(scene, this.story)));
  }
}
