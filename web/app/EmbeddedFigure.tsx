import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { FullPage } from "../embed/FullPage";
import { HostConnection } from "../embed/HostConnection";
import { post } from "../embed/post";
import type { Engine } from "../engine/Engine";
import { toRefusal } from "../engine/refusal";
import { findFigure } from "../lessons/course";
import { lastArrivalOf, openScreen } from "../lessons/openScreen";
import { Notice } from "../state/Notice";
import { addressOf, isOn, options } from "../state/address";
import { lessonQuery } from "../state/place";
import { choicesInAddress } from "../state/choicesQuery";
import { sentence } from "../ui/format";
import { type FramedScreen, stopsOf } from "./FramedLesson";
import { ScreenFigure } from "./ScreenFigure";
import { RUN_OPTIONS } from "./openEmbedded";
import "./embed.css";

/** Opens the screen of a figure under the options in the address, and connects it to the host. */
async function openFigure(engine: Engine, id: string): Promise<FramedScreen> {
  const { place, screen } = findFigure(id);
  const unfit = [...RUN_OPTIONS, "view", "edit"].find((name) => options.has(name));
  if (unfit) throw new Error(`a lesson's figure has its own run, and does not take “${unfit}”`);
  const opened = await openScreen(engine, screen);
  const { playback } = opened.session;
  const choices = choicesInAddress(true);
  const hasRange = choices.from !== undefined || choices.to !== undefined;
  playback.choices.value = {
    ...choices,
    to: hasRange ? choices.to : lastArrivalOf(screen),
    prices: choices.prices || Boolean(screen.isAboutPrices),
  };
  if (choices.from !== undefined) playback.rewind();
  if (choices.slide) playback.asks.value = false;
  const showsTheory = signal(!choices.slide);
  const framed = { ...opened, place, showsTheory, firstStop: playback.index.value };
  new HostConnection({
    stops: signal(stopsOf(framed)),
    stills: async () => (await import("./stills")).stillsOfFigure(framed, place),
    autoplay: isOn("autoplay"),
  });
  return framed;
}

/** The figure of a lesson's screen in a frame, without its prose. */
export default function EmbeddedFigure({
  engine,
  id,
}: {
  engine: Engine;
  id: string;
}): JSX.Element {
  const [opened, setOpened] = useState<FramedScreen | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  useLayoutEffect(() => {
    openFigure(engine, id).then(setOpened, (thrown) => {
      const message = sentence(toRefusal(thrown).message);
      setProblem(message);
      post({ arrivals: "failed", message });
    });
  }, []);
  if (problem)
    return (
      <main class="splash">
        <h1>This figure does not open</h1>
        <p role="alert">{problem}</p>
      </main>
    );
  if (!opened) return <main class="embed" />;
  const isSlide = isOn("slide");
  return (
    <main class="embed">
      <h1 class="unseen">{opened.screen.title}</h1>
      <ScreenFigure {...opened} hidesTheory={!opened.showsTheory.value} isSlide={isSlide}>
        <FullPage isIcon address={addressOf(lessonQuery(opened.place), "")} />
      </ScreenFigure>
      <Notice session={opened.session} />
    </main>
  );
}
