// The chosen stops of a run, or those of Rewind, as a file of slides. Each format's code is fetched when it is used.

import { checkCount } from "../stage/slides/Slides";
import { slidesOf } from "../stage/slides/slidesOf";
import type { Session } from "../state/Session";
import { addressOf } from "../state/address";
import type { Choices } from "../state/stops";

export const SLIDE_FORMATS = [
  { name: "PowerPoint", extension: "pptx", load: () => import("./formats/powerpoint") },
  { name: "PDF", extension: "pdf", load: () => import("./formats/pdf") },
  { name: "Beamer", extension: "beamer.tex", load: () => import("./formats/beamer") },
  { name: "Pictures (zip)", extension: "zip", load: () => import("./formats/pictures") },
];

export type SlideFormat = (typeof SLIDE_FORMATS)[number];

export interface Watcher {
  signal: AbortSignal;
  onProgress: (done: number, count: number) => void;
}

/** Lets the page draw and hear a click. A timer would take a second in a tab that is not in front. */
async function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  await new Promise((resolve) => {
    port1.onmessage = resolve;
  });
  port1.close();
}

export async function exportSlides(
  session: Session,
  choices: Choices,
  format: SlideFormat,
  { signal, onProgress }: Watcher,
): Promise<Blob> {
  const [{ start }] = await Promise.all([
    format.load(),
    import("../figure/fonts").then(({ loadFonts }) => loadFonts()),
    session.finish(signal),
  ]);
  const slides = await slidesOf(session, choices, signal);
  checkCount(slides);
  const file = start(slides.title, slides.count);
  const hasLinks = (await session.shortLink()) !== "";
  for (let index = 0; index < slides.count; index++) {
    onProgress(index, slides.count);
    await pause();
    const fragment = hasLinks ? await session.link(slides.viewAt(index)) : null;
    signal.throwIfAborted();
    await file.add(slides.at(index), fragment ? addressOf({}, fragment) : null);
  }
  onProgress(slides.count, slides.count);
  const blob = await file.finish();
  signal.throwIfAborted();
  return blob;
}
