// Still pictures of an embed, which a deck prints in place of the frame.

import { render } from "preact";
import { INK } from "../figure/colours";
import { fontStyle } from "../figure/fonts";
import { moved } from "../figure/shapes";
import { SLIDE, type Slide, flatten, narrationOn } from "../figure/slide";
import { toSvg } from "../figure/svg";
import { plotSlide } from "../lab/export/plotSlide";
import { Prose } from "../lessons/Prose";
import type { OpenScreen } from "../lessons/openScreen";
import type { Still } from "../reveal/messages";
import { RewindSlides } from "../stage/slides/RewindSlides";
import { RunSlides } from "../stage/slides/RunSlides";
import { checkCount } from "../stage/slides/Slides";
import { slidesOf } from "../stage/slides/slidesOf";
import type { Session } from "../state/Session";
import { addressOf, isOn } from "../state/address";
import type { LabView } from "../state/labView";
import { type Place, lessonQuery } from "../state/place";
import { type Choices, WHOLE_RUN } from "../state/stops";
import type { Size } from "../ui/geometry";
import { plotOf } from "./screenPlot";

const PROSE_WIDTH = 310;
/** A text of more characters than this needs the smaller font to fit beside its figure. */
const LONG_PROSE = 480;

function stillOf(slide: Slide, link: string): Still {
  // A bare figure stands under the title of the deck's slide.
  const boxes = slide.boxes.filter(({ role }) => role !== "title" || !isOn("slide"));
  return { svg: toSvg(flatten({ ...slide, boxes }), fontStyle()), text: narrationOn(slide), link };
}

export async function stillsOfRun(session: Session): Promise<Still[]> {
  await session.finish();
  const slides = await slidesOf(session, session.playback.choices.value);
  const first = isOn("handout") ? slides.count - 1 : 0;
  if (first === 0) checkCount(slides);
  const hasLinks = (await session.shortLink()) !== "";
  const stills = [];
  for (let index = first; index < slides.count; index++) {
    const fragment = hasLinks ? await session.link(slides.viewAt(index)) : location.hash.slice(1);
    stills.push(stillOf(slides.at(index), addressOf({}, fragment)));
  }
  return stills;
}

export async function stillsOfPlot(session: Session, view: LabView): Promise<Still[]> {
  const slide = await plotSlide(session, { view }, SLIDE, isOn("slide"));
  return [stillOf(slide, addressOf({}, await session.link()))];
}

/** A screen's text as markup for an SVG, with its formulas. */
function proseOf({ screen, paragraphs }: OpenScreen): string {
  const box = document.createElement("div");
  render([<h2>{screen.title}</h2>, paragraphs.map((text) => <Prose text={text} />)], box);
  const markup = new XMLSerializer().serializeToString(box);
  const size = (box.textContent?.length ?? 0) > LONG_PROSE ? 15 : 18;
  render(null, box);
  const style = `div{padding:18px 0 0 20px;color:${INK};font:${size}px/1.3 "Source Sans 3",sans-serif;font-variant-ligatures:none}h2{margin:0;font-size:24px;font-weight:600}p{margin:.6em 0}.unbroken{white-space:nowrap}.block{display:block;text-align:center}`;
  return `<style>${style}</style><foreignObject width="${PROSE_WIDTH}" height="${SLIDE.height}">${markup}</foreignObject>`;
}

/** A slide for each stop of a screen's figure, or one for its plot. */
async function slidesOfScreen(opened: OpenScreen, choices: Choices, size: Size): Promise<Slide[]> {
  const { session, screen, firstStop, rewinder } = opened;
  const plot = plotOf(screen);
  if (plot) return [await plotSlide(session, plot, size, choices.slide)];
  await session.finish();
  const story = rewinder?.story.value;
  const run = story
    ? new RewindSlides(session, story, choices.slide, rewinder.stops.value, size)
    : new RunSlides(session, choices, size);
  return Array.from({ length: run.count - firstStop }, (_, offset) => run.at(firstStop + offset));
}

export async function stillsOfFigure(opened: OpenScreen, place: Place): Promise<Still[]> {
  const slides = await slidesOfScreen(opened, opened.session.playback.choices.value, SLIDE);
  return slides.map((slide) => stillOf(slide, addressOf(lessonQuery(place), "")));
}

export async function stillsOfScreen(opened: OpenScreen, place: Place): Promise<Still[]> {
  const { screen } = opened;
  const size = { ...SLIDE, width: SLIDE.width - PROSE_WIDTH };
  const slides = await slidesOfScreen(opened, WHOLE_RUN, size);
  const extra = fontStyle() + proseOf(opened);
  return slides.map((slide) => ({
    svg: toSvg(
      { ...SLIDE, shapes: flatten(slide).shapes.map((shape) => moved(shape, PROSE_WIDTH, 0)) },
      extra,
    ),
    text: `${screen.title}. ${narrationOn(slide)}`,
    link: addressOf(lessonQuery(place), ""),
  }));
}
