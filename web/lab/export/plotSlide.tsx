import { offstage } from "../../figure/offstage";
import { INK } from "../../figure/colours";
import { scaled } from "../../figure/shapes";
import { LEADING, LEAST_TEXT, type Slide, type TextBox } from "../../figure/slide";
import type { Session } from "../../state/Session";
import type { Size } from "../../ui/geometry";
import { wrap } from "../../ui/text";
import { Plot } from "../Plot";
import { gistOf } from "../chart";
import { NO_RATIO, chosenChart } from "../charts";
import type { PlotChoice } from "../results";
import { Runner } from "../run/Runner";

/** An experiment that takes longer is drawn as far as it has come. */
const MOST_MILLISECONDS = 60_000;
const MARGIN = 22;
const TITLE = 24;

/** Runs an experiment, and draws one of its plots with its title and its finding, or only with its gist. */
export async function plotSlide(
  session: Session,
  choice: PlotChoice,
  size: Size,
  isBrief = false,
): Promise<Slide> {
  const runner = Runner.on(session, choice.view);
  await Promise.race([
    runner.finished,
    new Promise((resolve) => setTimeout(resolve, MOST_MILLISECONDS)),
  ]);
  runner.stop();
  await runner.refresh();
  const results = runner.results.value;
  const chart = chosenChart(results, choice.view.toggled, choice.marks);
  if (!chart) throw new Error(results.problem ?? NO_RATIO);

  const width = size.width - 2 * MARGIN;
  const finding =
    (isBrief ? gistOf(chart) : chart.finding) +
    (results.state === "stopped" ? " The trials were stopped early." : "");
  const heightOf = (text: string, fontSize: number): number =>
    LEADING * fontSize * wrap(text, fontSize, width).length;
  const title = { x: MARGIN, y: 14, width, height: isBrief ? 0 : heightOf(chart.title, TITLE) };
  const footing = heightOf(finding, LEAST_TEXT);
  const top = title.y + title.height + 8;
  const room = { x: MARGIN, y: top, width, height: size.height - top - footing - 20 };
  const plot = offstage(<Plot chart={chart} size={room} textSize={LEAST_TEXT} />);
  const heading: TextBox = {
    role: "title",
    ...title,
    text: chart.title,
    size: TITLE,
    colour: INK,
    isBold: true,
  };
  return {
    ...size,
    drawing: { ...room, shapes: plot.shapes.map((shape) => scaled(shape, width / plot.width)) },
    boxes: [
      ...(isBrief ? [] : [heading]),
      {
        role: "narration",
        x: MARGIN,
        y: size.height - footing - 12,
        width,
        height: footing,
        text: finding,
        size: LEAST_TEXT,
        colour: INK,
      },
    ],
  };
}
